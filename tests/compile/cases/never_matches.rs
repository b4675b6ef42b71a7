use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("a$b")] Never,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

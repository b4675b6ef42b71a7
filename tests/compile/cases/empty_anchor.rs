use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("$")] End,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

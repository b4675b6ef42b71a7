use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(".", priority = -1)] Other,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

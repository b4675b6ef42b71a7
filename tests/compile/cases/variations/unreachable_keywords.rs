use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("for")] For,
    #[token("while")] While,
    #[regex("[a-z]+", priority = 20)] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

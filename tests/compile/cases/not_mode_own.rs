use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Spec: Code))]
enum Tok {
    #[token(":")] Colon,
    #[token(":=", not_mode(Code))] Walrus,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[regex("[a-z]+", mode = Text)] Word,
    #[token(":=", not_mode(Text))] Walrus,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

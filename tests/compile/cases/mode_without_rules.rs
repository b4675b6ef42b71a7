use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token("<", push = Text)] Open,
    #[token(">", pop)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

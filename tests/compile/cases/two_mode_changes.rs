use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token("<", push = Text)] Open,
    #[token(">", mode = Text, pop, push = Code)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

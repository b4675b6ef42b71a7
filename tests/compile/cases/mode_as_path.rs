use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token("'", push = Text)] Open,
    #[token("'", mode = TokMode::Text, pop)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

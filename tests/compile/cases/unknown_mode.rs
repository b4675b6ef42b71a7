use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token("'", push = Txet)] Open,
    #[token("'", mode = Text, pop)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("'", push = Text)] Open,
    #[token("'", mode = Text, pop)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

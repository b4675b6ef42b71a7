use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(dialects(Old, New), modes(Code, Text))]
enum Tok {
    #[token("<", push = Text)] Open,
    #[token(">", mode = Text, pop, dialect = New)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

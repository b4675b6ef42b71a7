use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", unclosed = End)] Text,
    #[lexer(eof)] End,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

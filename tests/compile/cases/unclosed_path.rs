use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", unclosed = Tok::Open)] Text,
    Open,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

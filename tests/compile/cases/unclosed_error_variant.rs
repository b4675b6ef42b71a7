use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", unclosed = Bad)] Text,
    #[lexer(error)] Bad,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

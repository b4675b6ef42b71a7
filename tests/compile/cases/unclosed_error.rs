use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", unclosed = error)] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

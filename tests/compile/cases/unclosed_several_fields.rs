use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", unclosed = Open)] Text,
    Open(u8, u8),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

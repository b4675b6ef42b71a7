use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", capture = text)] Text(String),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

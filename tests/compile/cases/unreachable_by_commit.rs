use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "'", end = "'", commit = true)] Short,
    #[group(start = "'''", end = "'''")] Long,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

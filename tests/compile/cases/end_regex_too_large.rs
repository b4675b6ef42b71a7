use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "<", end_regex = ">[ab]*a[ab]{20}")] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

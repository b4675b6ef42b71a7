use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "#", end_regex = "(?m)$")] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

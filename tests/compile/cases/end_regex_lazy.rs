use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "<", end_regex = "/[a-z>]*?>")] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

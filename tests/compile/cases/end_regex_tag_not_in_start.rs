use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "<<", end_regex = "(?m)^{}$", tag = "[A-Z]+")] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

const DIGITS: &str = "[0-9]+";

#[derive(Lexer)]
enum Tok {
    #[regex(DIGITS)] Number,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

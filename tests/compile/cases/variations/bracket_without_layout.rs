use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("(", opens)] Open,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

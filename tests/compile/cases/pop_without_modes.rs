use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("}", pop)] Close,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

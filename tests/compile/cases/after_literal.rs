use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token(")")] Close,
    #[token("/", after(")"))] Divide,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

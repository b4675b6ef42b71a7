use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(eof)] End,
    #[lexer(eof)] Stop,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(eof, error)] End,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(eof)] End(usize),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

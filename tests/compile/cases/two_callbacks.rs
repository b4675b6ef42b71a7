use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", |s| s.slice().len() < 9, |s| s.slice() != "x")] Word,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

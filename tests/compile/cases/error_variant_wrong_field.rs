use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(error)] Invalid(Vec<u8>),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(error)] Invalid(String, usize),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

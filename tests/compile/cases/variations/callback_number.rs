use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", 3)] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

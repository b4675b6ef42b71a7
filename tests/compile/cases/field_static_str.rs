use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+")] Name(&'static str),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

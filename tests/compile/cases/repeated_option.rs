use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", priority = 3, priority = 4)] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("++")] Increment,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+")] Letters(Vec<char>),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?<last>[a-z]$)|[a-z]", capture = last)] Letter(Option<char>),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(a{1000}){1000}")] Million,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes("Code"))]
enum Tok {
    #[token("a", mode = Code)] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[9-0]")]
enum Tok {
    #[regex("(?&digit)+")] Number,
    #[regex("#(?&digit)+")] Reference,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

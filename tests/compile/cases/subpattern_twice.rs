use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
#[lexer(subpattern digit = "[0-7]")]
enum Tok {
    #[regex("(?&digit)+")] Number,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

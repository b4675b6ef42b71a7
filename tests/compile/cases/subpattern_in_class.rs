use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
enum Tok {
    #[regex("[a-f(?&digit)]+")] Hex,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

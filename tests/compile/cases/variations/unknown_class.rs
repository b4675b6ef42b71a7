use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
enum Tok {
    #[regex(r"\p{Leter}(?&digit)*")] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

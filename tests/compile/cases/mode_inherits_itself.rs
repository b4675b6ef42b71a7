use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code: Operand, Operand: Code))]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

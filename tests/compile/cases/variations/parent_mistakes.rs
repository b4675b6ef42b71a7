use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Twice: Code + Code, Circle: Code + Circle, Lost: Code + Txet, Open: Code +))]
enum Tok {
    #[token("a")] A,
    #[token("b", not_mode(Circle, Lost))] B,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token('+')] Plus,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

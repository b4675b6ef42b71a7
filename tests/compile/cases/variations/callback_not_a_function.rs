use maxmunch::Lexer;

const ONE: u8 = 1;

#[derive(Lexer)]
enum Tok {
    #[token("one", ONE)] Number(u8),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

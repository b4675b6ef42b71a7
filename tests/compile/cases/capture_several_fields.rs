use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?<x>[0-9]),(?<y>[0-9])", capture = x)] Point { x: u8, y: u8 },
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

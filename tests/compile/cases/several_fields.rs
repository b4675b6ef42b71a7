use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-h][1-8]")]
    Square(u8, u8),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

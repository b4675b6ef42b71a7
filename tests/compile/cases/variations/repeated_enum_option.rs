use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(extras = u8)]
#[lexer(extras = u32)]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

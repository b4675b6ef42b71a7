use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(source = [u8], utf8 = true)]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Tok {
    #[regex(r"if\b")] If,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

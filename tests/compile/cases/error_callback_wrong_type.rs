use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(error(String, |s| s.span()))]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

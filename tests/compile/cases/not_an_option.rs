use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(" +")]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

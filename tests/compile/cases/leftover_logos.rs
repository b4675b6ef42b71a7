use maxmunch::Lexer;

#[derive(Lexer)]
#[logos(skip " +")]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

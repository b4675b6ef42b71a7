use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(skip " *")]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

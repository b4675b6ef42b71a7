use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(source = String)]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

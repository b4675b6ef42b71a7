use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(skip(" +", |s| s.slice().len()))]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

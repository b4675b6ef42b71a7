use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Query, Both: Code + Query))]
enum Tok {
    #[token("*")] Times,
    #[token("*", mode = Query)] All,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

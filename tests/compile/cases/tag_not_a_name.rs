use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("if")] #[lexer(tag("keyword"))] If,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

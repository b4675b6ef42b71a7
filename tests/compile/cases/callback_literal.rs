use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("and", "&&")] And,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

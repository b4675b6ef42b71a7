use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("if")] If,
    #[regex("[a-z]+", priority = 10)] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

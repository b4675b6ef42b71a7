use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#(?<text>.*)", capture = text, skip)] Comment(String),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

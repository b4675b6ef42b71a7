use maxmunch::Lexer;

#[derive(Lexer)]
struct Tok {
    text: String,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

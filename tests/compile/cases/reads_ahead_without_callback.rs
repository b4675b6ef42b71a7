use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("<", reads_ahead = 1)] Less,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

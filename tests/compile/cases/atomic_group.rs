use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?>[0-9]+)")] Number,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 10)]
enum Tok {
    #[regex("[0-9a-f]{32}")] Digest,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

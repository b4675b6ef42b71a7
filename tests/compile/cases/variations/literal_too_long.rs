use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 9)]
enum Tok {
    #[token("synchronized")] Synchronized,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

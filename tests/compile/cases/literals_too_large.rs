use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 8)]
enum Tok {
    #[token("begin")] Begin,
    #[token("until")] Until,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

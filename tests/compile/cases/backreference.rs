use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(r"(['`])[a-z]*\1")] Quoted,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

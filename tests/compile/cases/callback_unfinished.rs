use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#+", |s| s.)] Heading(usize),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

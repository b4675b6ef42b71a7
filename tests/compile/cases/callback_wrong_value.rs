use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#+", |s| s.slice().len())] Heading(u8),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

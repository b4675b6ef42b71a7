use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#+", callback = )] Heading(usize),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

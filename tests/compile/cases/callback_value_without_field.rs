use maxmunch::Lexer;

fn length(scanner: &mut maxmunch::Scanner<'_, Tok>) -> usize {
    scanner.slice().len()
}

#[derive(Lexer)]
enum Tok {
    #[regex("#+", length)] Heading,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

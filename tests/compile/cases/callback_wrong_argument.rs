use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", str::len)] Word(usize),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

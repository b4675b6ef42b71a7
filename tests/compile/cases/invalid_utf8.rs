use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(r"(?-u)\xFF+")] Padding,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

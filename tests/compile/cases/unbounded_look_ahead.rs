use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", followed_by = r" *\(")] Call,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

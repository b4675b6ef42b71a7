use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", followed_by = " {0,100}:")] Label,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

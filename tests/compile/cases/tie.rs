use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-m]+")] Low,
    #[regex("[h-z]+")] High,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(" +", skpi)] Space,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

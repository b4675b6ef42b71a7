use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("@(?<name>[a-z]+)", capture = name)] User,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token(" ", skip)] Space,
    #[token("-", after(Space))] Flag,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("+")] Plus,
    #[regex("[xy]*x[xy]{24}")] Code,
    #[regex("[0-9]+")] Number,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

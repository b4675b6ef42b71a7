use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(display = "a name")] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

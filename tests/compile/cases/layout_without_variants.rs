use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(layout)]
enum Tok {
    #[lexer(newline)] Newline,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

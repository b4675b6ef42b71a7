use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[regex("[a-z]+")] Name,
    #[regex("[^{]+", mode = Text)] Prose,
    #[regex(" +", mode(Code, Text))] Space,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

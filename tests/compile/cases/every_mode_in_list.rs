use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token(" ", mode(Code, ..))] Space,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

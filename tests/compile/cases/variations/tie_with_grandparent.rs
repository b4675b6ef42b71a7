use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Base, Code: Base, Query, Both: Code + Query))]
enum Tok {
    #[regex("[a-z]+")] Name,
    #[regex("[a-z_]+", mode = Query)] Column,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

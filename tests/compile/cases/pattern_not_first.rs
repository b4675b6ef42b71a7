use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(priority = 3, "[a-z]+")] Name,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

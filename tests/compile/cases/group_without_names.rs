use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group("/*", "*/")] Comment,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex(r"[0-9]+\.(?!\.)")] Float,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

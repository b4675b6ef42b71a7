use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("origin", |_| (0, 0))] Point(i32, i32),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

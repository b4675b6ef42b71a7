use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("select", ignore_case)] Select,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("from", ignore(case, ascii_case))] From,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(export_dir = "graphs")]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern list = "[a-z](,(?&list))?")]
enum Tok {
    #[regex("(?&list)")] List,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

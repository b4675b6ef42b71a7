use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok<'src, 'arena> {
    #[regex("[a-z]+")] Name(&'src str),
    Interned(&'arena str),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

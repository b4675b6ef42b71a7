use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(lifetime = 'input)]
enum Tok<'src> {
    #[regex("[a-z]+")] Name(&'src str),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

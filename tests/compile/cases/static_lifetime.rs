use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(lifetime = 'static)]
enum Tok<'name> {
    #[token("a", |_| "first")] Letter(&'name str),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

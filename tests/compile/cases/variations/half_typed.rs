use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(skip(" ", |s| s.extras +=), error(String, callback =))]
enum Tok {
    #[token("a", |s|)] A,
    #[token("b", |s| s.slice().parse::<u8)] B,
    #[token("c", |s| s., priority = 3)] C,
    #[token("d", callback = |s|)] D,
    #[token("e", after(tag::))] E,
    #[token("f", Tok::)] F,
}

fn main() {}

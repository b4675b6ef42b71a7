use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(extras = Vec<&'s str>)]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::stream(std::io::stdin());
}

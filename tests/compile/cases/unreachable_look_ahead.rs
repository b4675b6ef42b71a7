use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("<", followed_by = "!--")] Less,
    #[token("<!--")] Comment,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

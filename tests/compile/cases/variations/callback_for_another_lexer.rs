use maxmunch::Lexer;

#[derive(Lexer)]
enum Other {}
fn check(_: &mut maxmunch::Scanner<'_, Other>) {}

#[derive(Lexer)]
enum Tok {
    #[token("a", check)] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

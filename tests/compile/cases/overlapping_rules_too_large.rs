use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 50)]
enum Tok {
    #[regex("[ab]*a[ab]{4}")] Fifth,
    #[regex("([ab]{7})+c")] Weeks,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(type T = u64)]
enum Tok<N> {
    #[regex("[0-9]+")] Number(N),
}

fn main() {
    let _ = Tok::<u64>::lexer("");
}

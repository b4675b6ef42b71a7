use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q))]
#[lexer(dialects(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P))]
enum Tok {
    #[token("a", mode(..))] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

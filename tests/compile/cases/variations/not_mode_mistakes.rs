use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Spec: Code, Text))]
enum Tok {
    #[token("a", mode(..))] A,
    #[token("b", not_mode(Sepc))] Unknown,
    #[token("c", not_mode(Spec, Spec))] Twice,
    #[token("d", not_mode(Spec), not_mode(Spec))] Repeated,
    #[token("e", not_mode())] Empty,
    #[token("f", mode(..), not_mode = Spec | Text)] Bar,
    #[token("g", mode(..), not_mode(Code, Spec, Text))] Nowhere,
    #[token("h", mode(Code, Text), not_mode(Text))] Contradiction,
    #[token("i")] #[lexer(not_mode(Spec))] Misplaced,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}

use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[token("a", push = TokMode::Text)] A,
    #[token("b", mode(TokMode::Code, Text))] B,
    #[token("c", mode = TokMode::Code | TokMode::Text)] C,
    #[token("d", mode = ..)] D,
    #[token("e", switch = Code, push = Text, push = Code)] E,
}

fn main() {}

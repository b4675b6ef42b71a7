//! Where a stream's limit on tokens meets layout.

use maxmunch::{Lexer, Next};

#[derive(Lexer, Debug)]
#[lexer(layout, skip "#.*")]
enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

/// The tokens up to the first error, under a limit of 8 bytes.
fn lex(input: &str) -> String {
    let mut feed = Tok::feed();
    feed.set_max_token_len(8);
    feed.push(input.as_bytes());
    feed.finish();
    let mut seen = Vec::new();
    loop {
        match feed.next_token() {
            Next::Token(token) => seen.push(format!("{:?}@{:?}", token.kind, token.span)),
            Next::Error(found) => return format!("{} {:?}", seen.join(" "), found.error),
            Next::NeedsInput | Next::Done => return seen.join(" "),
        }
    }
}

#[test]
fn a_comment_past_the_limit_is_an_error_and_so_opens_its_line() {
    assert_eq!(lex("a\n  #short"), "Name@0..1 Newline@1..2");
    assert_eq!(lex("a\n  #far too long"), "Name@0..1 Newline@1..2 Indent@2..4 TooLong");
}

#[test]
fn indentation_past_the_limit_counts_but_is_not_spanned() {
    let indented = |width| lex(&(" ".repeat(width) + "a"));
    assert_eq!(indented(8), "Indent@0..8 Name@8..9 Newline@9..9 Dedent@9..9");
    assert_eq!(indented(9), "Indent@9..9 Name@9..10 Newline@10..10 Dedent@10..10");
}

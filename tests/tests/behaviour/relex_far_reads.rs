//! Lexing again after an edit, where a look-ahead or a group has read far past its token.

use maxmunch::{Lexer, TokenList};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip " ")]
enum Tok {
    #[regex("[a-z]+", followed_by = "é{0,62}::", priority = 3)]
    Module,
    #[regex("[a-z]+")]
    Name,
    #[regex("#(?<n>[0-9]+)", capture = n)]
    Number(u32),
    #[token("-", after(Module, Number))]
    Minus,
    #[group(start = "<{}(", end = "){}>", tag = "[0-9]*", doubled = true)]
    Text,
    #[group(start = "[{}(", end = ")\n{}]", tag = "[0-9]*", multiline = false)]
    Line,
    #[regex("(?s).", priority = 0)]
    Other,
}

/// Deletes each character of `middle` in turn, and puts it back.
#[track_caller]
fn check_each_edit(middle: &str) {
    let padding = "word #1 - ".repeat(100);
    let text = format!("{padding}{middle} {padding}");
    let assert_fresh = |list: &TokenList<Tok>, text: &str| {
        assert!(list.iter().eq(TokenList::<Tok>::new(text).iter()), "in {text}");
    };
    let mut list = TokenList::<Tok>::new(&text);
    for (at, letter) in middle.char_indices() {
        let span = padding.len() + at..padding.len() + at + letter.len_utf8();
        let edited = [&text[..span.start], &text[span.end..]].concat();
        list.relex(&edited, span.clone(), 0);
        assert_fresh(&list, &edited);
        list.relex(&text, span.start..span.start, span.len());
        assert_fresh(&list, &text);
    }
}

#[test]
fn an_edit_at_the_end_of_a_look_ahead_changes_the_token() {
    check_each_edit(&format!("a{}:: b{}-:: #2 -", "é".repeat(62), "é".repeat(61)));
}

#[test]
fn an_edit_at_the_end_of_a_long_closer_changes_the_group() {
    let tag = "7".repeat(150);
    check_each_edit(&format!("<{tag}(x){tag}>){tag}> y){tag}>){tag}-> [{tag}(z)\n{tag}-]"));
}

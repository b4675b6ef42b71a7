//! `end_regex`.

use maxmunch::Lexer;
use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Subject, count_steps, kinds, kinds_of, steps_of};

use crate::every_way::{self, text};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \r\n]", modes(Code, Path), __steps = count_steps)]
enum Tok {
    #[regex("[a-zA-Z]+")]
    Name,
    #[group(start = "<<{}", tag = "[A-Z]+", end_regex = r"(?mR)^[ \t]*{}$")]
    Document,
    #[group(start = "<{}>", tag = "[a-z]+", end_regex = r"(?i)</{}\s*>", unclosed = Open)]
    Element,
    #[group(start = "'", end_regex = "'{2,4}", escape = "\\")]
    Long,
    #[group(start = "(", end_regex = r"\)|;\s*!|é\b", multiline = false)]
    Line,
    #[regex("[^ ]+", mode = Path)]
    #[token(" ", mode = Path)]
    Path,
    Open,
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \r\n]")]
enum Inner<'s> {
    #[group(start = "/*", end_regex = r"\*/|\z", escape = "\\", capture = inner)]
    #[group(start = "<<{};", tag = "[A-Z]*", end_regex = r"(?mR)^[ \t]*{}\.$|\z", capture = inner)]
    #[group(start = "(", end_regex = r"ab\b|b", capture = inner)]
    #[group(start = "[", end_regex = r"[{}]|\{\}\]", capture = inner)]
    Text(&'s str),
    #[regex("[a-z]")]
    Letter,
}

const PARTS: &[&str] = &[
    "<<A", "<<AB", "\nA\n", "\r\n AB", "\r\n", "A", " ", " ", "\n", "<a>", "</A", "</a>", ">", "'",
    "''", "\\", "(", ")", ";", "!", "é",
];

#[test]
fn a_here_document_ends_with_any_line_break_or_none() {
    assert_eq!(kinds::<Tok>("<<A\nAB\n x A\n\tA\nb"), "Document Name");
    assert_eq!(kinds::<Tok>("<<A\r\nA\r\nb <<B\r\n B"), "Document Name Document");
    assert_eq!(kinds::<Tok>("<<A\na\nA "), "!Unterminated");
}

#[test]
fn the_tag_folds_only_in_ascii() {
    assert_eq!(kinds::<Tok>("<sk></s></SK \n>a"), "Element Name");
    assert_eq!(kinds::<Tok>("<sk></ſk></s\u{212A}>"), "Open");
}

#[test]
fn the_closer_is_the_first_and_then_the_longest() {
    assert_eq!(kinds::<Tok>(r"'a'\'' ''''a"), "Long Name");
    assert_eq!(kinds::<Tok>("'a'''''"), "Long !Unterminated");
}

#[test]
fn a_closer_may_cross_the_line_break_that_would_end_the_group() {
    assert_eq!(kinds::<Tok>("(;\n!a(;\nb"), "Line Name !Unterminated Name");
}

#[test]
fn the_inside_ends_where_the_closer_starts() {
    assert_eq!(kinds::<Inner<'_>>("/*a*//*b*"), r#"Text("a") Text("b*")"#);
    assert_eq!(kinds::<Inner<'_>>("/*"), r#"Text("")"#);
    assert_eq!(kinds::<Inner<'_>>(r"/*\*/\"), r#"Text("\\*/\\")"#);
    assert_eq!(kinds::<Inner<'_>>("<<A;\n  A.\n<<;\n.\n<<B;"), r#"Text("\n") Text("\n") Text("")"#);
    assert_eq!(kinds::<Inner<'_>>("(ab (abc"), r#"Text("") Text("a") Letter"#);
    assert_eq!(kinds::<Inner<'_>>("[a}[b{}]"), r#"Text("a") Text("b")"#);
}

#[test]
fn it_works_on_bytes_and_under_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(utf8 = false, layout, skip " +")]
    enum Laid {
        #[group(start = "<", end_regex = b"\xFF+|>", ignore(case))]
        Block,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(kinds::<Laid>(b"<\n\xC3\xFF\xFF\n <>"), "Block Newline Indent Block Newline Dedent");
}

#[test]
fn a_saved_state_goes_on_after_the_group() {
    let (text, mut scanner) = ("<<A\nA\n<<B\nB", Tok::lexer("<<A\nA"));
    scanner.next();
    assert_eq!(Tok::lexer(text).resume(5, &scanner.state()).next(), Some(Ok(Tok::Document)));
}

#[test]
fn every_front_end_agrees_with_the_oracle() {
    every_way::check::<Tok, Tok>(include_str!("end_patterns.rs"), PARTS);
}

#[test]
fn a_feed_holds_back_no_closed_group() {
    let differential = Differential::read(Subject::of::<Tok>(), include_str!("end_patterns.rs"));
    seeds(30).for_each(|seed| differential.check_promptness(text(PARTS, 20, seed).as_bytes()));
}

#[test]
fn long_near_misses_take_linear_time() {
    let subject = Subject::of::<Tok>();
    for (head, unit) in
        [("<<A\n", " "), ("<<A", "\n "), ("<a></a", " "), ("<a>", "</a "), ("", "(;\n")]
    {
        for lex in [Subject::whole, Subject::bytewise] {
            let text = head.to_owned() + &unit.repeat(2000);
            let steps = steps_of(|| lex(&subject, text.as_bytes()));
            assert!(steps <= 8 * text.len(), "{steps} steps on {head:?} and {unit:?}");
        }
    }
}

#[test]
fn peeking_into_open_groups_again_and_again_takes_linear_time() {
    let blanks = " ".repeat(20_000);
    for (opener, tail) in [("<a> ", "</a"), ("<a> ", "</b"), ("( ", ";"), ("( ", ";\n")] {
        let text = opener.repeat(2000) + tail + &blanks + "\n?";
        let end = if opener == "( " { text.find('\n').unwrap() } else { text.len() };
        let mut ahead = Tok::lexer(&text).lookahead();
        let steps = steps_of(|| {
            for _ in 0..2000 {
                ahead.switch_mode(TokMode::Code);
                match ahead.peek(0).unwrap() {
                    Ok(token) => assert_eq!((&token.kind, token.span.end), (&Tok::Open, end)),
                    Err(error) => assert_eq!(error.span.end, end),
                }
                ahead.switch_mode(TokMode::Path);
                ahead.nth(1);
            }
        });
        assert!(steps <= 40 * text.len(), "{steps} steps before {tail:?}");
    }
}

#[test]
fn a_search_that_jumps_ahead_still_finds_its_closer() {
    // The openers of `a` are never closed, and teach the scanner to jump.
    let text = "<a> ".repeat(300) + "<b> </b" + &" ".repeat(900) + ">x";
    let mut ahead = Tok::lexer(&text).lookahead();
    for _ in 0..300 {
        ahead.peek(0);
        ahead.switch_mode(TokMode::Path);
        ahead.nth(1);
        ahead.switch_mode(TokMode::Code);
    }
    assert_eq!(kinds_of(&ahead.map(Into::into).collect::<Vec<_>>()), "Element Name");
}

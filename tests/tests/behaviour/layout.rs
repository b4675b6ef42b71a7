//! Layout in its three forms.

use maxmunch::{Filter, Lexer};
use maxmunch_tests::{Subject, Testable, kinds, spans};

macro_rules! grammar {
    ($name:ident, $($layout:tt)*) => {
        #[derive(Lexer, Debug, Clone, PartialEq)]
        #[lexer($($layout)*, skip r"[ \t\f]+", skip r"#[^\r\n]*", skip r"\\\r?\n")]
        pub enum $name {
            #[regex("[a-z]+")] Name,
            #[token("(", opens)] Open,
            #[token(")", closes)] Close,
            #[regex(r";[^\r\n]*", trivia)] Remark,
            #[group(start = "'", end = "'")] Text,
            #[group(start = "/*", end = "*/", skip)] Comment,
            #[lexer(newline)] Newline,
            #[lexer(indent)] Indent,
            #[lexer(dedent)] Dedent,
            #[lexer(eof)] End,
        }
    };
}

grammar!(Python, layout);
grammar!(ByTable, layout, __without(arms));
grammar!(Before, layout(newline = before));
grammar!(Units, layout(unit = 2));
grammar!(UnitsBefore, layout(newline = before, unit = 2));

/// Names as themselves; `;` for a newline, `>` and `<` for indent and dedent; no `End`.
#[track_caller]
fn outline<T: Testable>(input: &str) -> String {
    let all = Subject::of::<T>().lex(input.as_bytes(), 0);
    let (end, rest) = all.split_last().unwrap();
    assert_eq!((end.name(), end.span.clone()), ("End", input.len()..input.len()));
    let words = rest.iter().map(|seen| match seen.name() {
        "Newline" => ";",
        "Indent" => ">",
        "Dedent" => "<",
        "Name" | "Open" | "Close" => &input[seen.span.clone()],
        other => other,
    });
    words.collect::<Vec<&str>>().join(" ")
}

#[test]
fn blocks_open_and_close_with_any_line_break() {
    for line_break in ["\n", "\r\n", "\r"] {
        let input = "a\n  b\n     c\n  d\n\n   e\nf\n".replace('\n', line_break);
        assert_eq!(outline::<Python>(&input), "a ; > b ; > c ; < d ; > e ; < < f ;");
    }
    assert_eq!(outline::<Python>("\u{FEFF} a\nb"), "> a ; < b ;");
}

#[test]
fn the_spans_are_those_of_cpython() {
    assert_eq!(
        spans::<Python>("a \r\n  b\nc"),
        "Name@0..1 Newline@2..4 Indent@4..6 Name@6..7 Newline@7..8 Dedent@8..8 Name@8..9 Newline@9..9 End@9..9"
    );
}

#[test]
fn an_indent_spans_its_blanks_after_a_line_break_that_was_bumped() {
    let mut scanner = Python::lexer("a\nhere\n  b");
    assert_eq!(scanner.nth(1), Some(Ok(Python::Newline)));
    scanner.bump("here\n".len());
    assert_eq!((scanner.next(), scanner.span()), (Some(Ok(Python::Indent)), 7..9));
}

#[test]
fn lines_without_tokens_do_not_count() {
    assert_eq!(outline::<Python>("a\n  b\n# x\n      # y\n \n\x0C\n  c"), "a ; > b ; c ; <");
    assert_eq!(outline::<Python>("a\n    ; x\n  /* y */\nb ; z"), "a ; Remark b Remark ;");
    for input in ["", "\n", "   ", "# x", "  # x\n", "\x0C"] {
        assert_eq!(outline::<Python>(input), "");
        assert_eq!(outline::<UnitsBefore>(input), "");
    }
}

#[test]
fn the_end_of_input_ends_the_line_and_every_block() {
    for end in ["", "\n", " # x", "\n      ", "\n# x", "\n\n"] {
        assert_eq!(
            outline::<Python>(&format!("a\n b\n  c\n   d{end}")),
            "a ; > b ; > c ; > d ; < < <"
        );
    }
    assert_eq!(outline::<Python>("a\n b (\n"), "a ; > b ( ; <");
    assert_eq!(outline::<Python>("a\n 'b\n"), "a ; > !Unterminated ; <");
}

#[test]
fn brackets_tokens_and_skips_continue_a_line() {
    assert_eq!(outline::<Python>("a (\n    b (\n)\n # x\n c)\nd"), "a ( b ( ) c ) ; d ;");
    assert_eq!(outline::<Python>("a \\\n    b 'x\n y' /*\n*/ c\nd"), "a b Text c ; d ;");
    assert_eq!(outline::<Python>("a\n  \\\nb\n\\\n\nc"), "a ; > b ; < c ;");
    assert_eq!(outline::<Python>(")\n(\na)\nb"), ") ; ( a ) ; b ;");
}

#[test]
fn tabs_and_form_feeds() {
    assert_eq!(outline::<Python>("a\n\tb\n\t c\n\td"), "a ; > b ; > c ; < d ; <");
    assert_eq!(outline::<Python>("a\n  b\n     \x0C  c\n  \x0Cd"), "a ; > b ; c ; < d ;");
    for ambiguous in
        ["a\n\tb\n        c", "a\n    b\n\tc", "a\n \tb\n\tc", "a\n\tb\n\t\tc\n        d"]
    {
        assert!(outline::<Python>(ambiguous).contains("!BadIndent"), "{ambiguous:?}");
    }
}

#[test]
fn a_dedent_to_an_unknown_level_is_one_error() {
    assert_eq!(outline::<Python>("a\n    b\n  c\n  d\ne"), "a ; > b ; !BadIndent c ; d ; < e ;");
    let error = Python::lexer("a\n    b\n  c").tokens().find_map(Result::err).unwrap();
    assert_eq!((error.to_string(), error.span), ("3:1: bad indentation".into(), 8..10));
}

#[test]
fn an_error_is_a_token_to_layout() {
    assert_eq!(outline::<Python>("a\n  ??\n??\r\n"), "a ; > !Unrecognized ; < !Unrecognized ;");
}

#[test]
fn newline_can_come_before_each_line() {
    assert_eq!(outline::<UnitsBefore>("a\n  b\n  c\nd"), "; a > ; b ; c < ; d");
    assert_eq!(outline::<UnitsBefore>("a\n  b"), "; a > ; b <");
    assert_eq!(outline::<UnitsBefore>("a\n  b\n    c\nd\n"), "; a > ; b > ; c < < ; d");
    assert_eq!(outline::<UnitsBefore>("# note\n\na # note"), "; a");
    assert_eq!(outline::<Before>("a (\nb)\n     c"), "; a ( b ) > ; c <");
}

#[test]
fn a_unit_allows_only_spaces_and_one_level_at_a_time() {
    assert_eq!(outline::<Units>("a\n  b\n    c\n # x\nd"), "a ; > b ; > c ; < < d ;");
    for input in ["a\n   b", "a\n    b", "a\n b", "a\n\tb"] {
        let errors = UnitsBefore::lexer(input).tokens().filter_map(Result::err);
        assert_eq!(
            errors.map(|error| error.to_string()).collect::<Vec<_>>(),
            ["2:1: bad indentation"]
        );
    }
}

#[test]
fn blocks_past_the_limit_are_errors_and_the_rest_balance() {
    let input: String = (0..1030).map(|depth| format!("{:depth$}a\n", "")).collect();
    let all = Subject::of::<Python>().whole(input.as_bytes());
    let count = |name| all.iter().filter(|seen| seen.name() == name).count();
    assert_eq!(["Name", "Indent", "Dedent", "!TooDeep"].map(count), [1030, 1024, 1024, 5]);
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(layout, modes(Code, Text), extras = u8, skip " +")]
pub enum Mixed {
    #[regex("[a-z]+")]
    Name,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\"{]+", mode = Text)]
    Chars,
    #[token("{", mode = Text, push = Code, opens)]
    Open,
    #[token("}", pop, closes)]
    Close,
    #[token("+", |s| { s.extras = s.extras.wrapping_add(1); s.extras })]
    Counted(u8),
    #[regex("-+", |s| {
        s.extras = s.extras.wrapping_add(1);
        if s.slice().len() > 1 { Filter::Skip } else { Filter::Emit(s.extras) }
    })]
    Filtered(u8),
    #[token("#", maxmunch::skip)]
    Skipped,
    #[lexer(newline)]
    #[token(";")]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(error)]
    Error,
}

#[test]
fn tokens_of_another_mode_may_hold_line_breaks() {
    assert_eq!(
        kinds::<Mixed>("\"\n  a{\n b }\n\"\nc"),
        "Quote Chars Open Name Close Chars Quote Newline Name Newline"
    );
}

#[test]
fn a_callback_first_on_its_line_runs_once_and_after_the_marks() {
    assert_eq!(
        kinds::<Mixed>("+\n +\n   --\n   #\n-\n"),
        "Counted(1) Newline Indent Counted(2) Newline Dedent Filtered(4) Newline"
    );
}

#[test]
fn the_error_variant_stands_for_bad_indentation() {
    assert_eq!(kinds::<Mixed>("  a\n b"), "Indent Name Newline Error Name Newline Dedent");
}

#[test]
fn after_a_backslash_in_the_first_column_the_next_lines_blanks_are_the_indentation() {
    assert_eq!(outline::<Python>("a\n\\\n  b\nc"), "a ; > b ; < c ;");
    assert_eq!(outline::<Python>("a\n  b\n\\\n\\\n  c"), "a ; > b ; c ; <");
}

#[test]
fn a_mode_whose_rule_matches_blanks_gets_those_of_its_first_line() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(layout, modes(Code, Raw))]
    enum Tok<'s> {
        #[token("|")]
        Bar,
        #[regex(r"[^\r\n]+\n", mode = Raw)]
        Line(&'s str),
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let mut scanner = Tok::lexer("|\n  a\n  b\n");
    assert_eq!(scanner.nth(1), Some(Ok(Tok::Newline)));
    scanner.push_mode(TokMode::Raw).unwrap();
    let lines: Vec<Tok<'_>> = scanner.flatten().collect();
    assert_eq!(lines, [Tok::Line("  a\n"), Tok::Line("  b\n"), Tok::Newline]);
}

#[test]
fn a_filter_first_on_its_line_runs_once_and_does_not_clone_the_extras() {
    #[derive(Default)]
    struct Calls(u32);

    impl Clone for Calls {
        fn clone(&self) -> Self {
            panic!("the extras were cloned")
        }
    }

    #[derive(Lexer, Debug)]
    #[lexer(layout, extras = Calls)]
    enum Tok {
        #[regex("[a-z_]", |s| {
            s.extras.0 += 1;
            if s.slice() == "_" { Filter::Skip } else { Filter::Emit(s.extras.0) }
        })]
        Name(u32),
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(
        kinds::<Tok>("a\n  _\n b\nc"),
        "Name(1) Newline Indent Name(3) Newline Dedent Name(4) Newline"
    );

    // The name that waits behind the indent is no part of the state.
    let mut scanner = Tok::lexer(" a");
    assert!(matches!(scanner.next(), Some(Ok(Tok::Indent))));
    let after_indent = scanner.state();
    assert!(matches!(scanner.next(), Some(Ok(Tok::Name(1)))));
    assert_eq!(after_indent, scanner.state());
}

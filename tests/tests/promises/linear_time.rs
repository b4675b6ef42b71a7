//! Ordinary ways to use a lexer that could take quadratic time.

use maxmunch::{Lexer, Next, Scanner, TokenCursor, TokenList};
use maxmunch_tests::{Subject, count_steps, steps_of};

use crate::mixed::{Flat, FlatMode, Indented};

/// Checks that `work` takes little more than four times the steps on four times as many pieces.
#[track_caller]
fn assert_linear(what: &str, piece: &str, work: impl Fn(&str)) {
    // A search in a group goes in strides of 128 bytes, and both texts end alike in their last.
    let [short, long] = [256, 1024].map(|count| {
        let text = format!("a {} b", piece.repeat(count));
        steps_of(|| work(&text))
    });
    assert!(short >= 256, "{what}: the steps on {piece:?} are not counted");
    assert!(long <= 5 * short, "{what}: {short} and then {long} steps on {piece:?}");
}

/// Short lines, one long line, and either with characters that are not one column to a byte.
const LINES: [&str; 5] =
    ["left >> right\n", "é >>\r\né\r", "left >> right ", "é >> é ", "a\n  é >>\n"];

#[test]
fn positions_after_a_look_ahead_has_gone_back() {
    type GoBack = fn(&mut maxmunch::Lookahead<Scanner<'_, Indented>>);
    let ways: [(&str, GoBack); 4] = [
        ("rewind", |tokens| {
            let before = tokens.checkpoint();
            tokens.nth(2);
            tokens.position();
            tokens.rewind(before);
        }),
        ("split", |tokens| _ = (tokens.peek(3).is_some(), tokens.split(1))),
        ("a change of mode", |tokens| _ = (tokens.peek(3).is_some(), tokens.reset_modes())),
        ("get_mut", |tokens| _ = (tokens.peek(3).is_some(), tokens.get_mut().position())),
    ];
    for (way, go_back) in ways {
        for line in LINES {
            assert_linear(way, line, |text| {
                let mut tokens = Indented::lexer(text).lookahead();
                while tokens.next().is_some() {
                    go_back(&mut tokens);
                    tokens.position();
                }
            });
        }
    }
}

#[test]
fn positions_after_a_stream_has_gone_back() {
    for line in LINES {
        assert_linear("a change of mode", line, |text| {
            let mut tokens = Indented::stream(text.as_bytes()).lookahead();
            while tokens.next().is_some() {
                tokens.peek(3);
                tokens.reset_modes();
                tokens.position();
            }
        });
    }
}

#[test]
fn positions_after_resuming_ahead_and_behind() {
    for line in LINES {
        assert_linear("resume", line, |text| {
            let mut scanner = Indented::lexer(text);
            while scanner.next().is_some() {
                let (offset, state) = (scanner.span().end, scanner.state());
                scanner = scanner.resume(offset, &state);
                scanner.nth(2);
                Scanner::position(&mut scanner);
                scanner = scanner.resume(offset, &state);
                Scanner::position(&mut scanner);
            }
        });
    }
}

#[test]
fn a_cursor_whose_every_attempt_fails_with_a_located_error() {
    for line in LINES.into_iter().chain(["? ^^a\n", "xxxx"]) {
        assert_linear("attempts", line, |text| {
            let mut cursor = TokenCursor::new(Indented::lexer(text));
            while cursor.bump() != Indented::End {
                let before = cursor.checkpoint();
                for _ in 0..3 {
                    cursor.bump();
                }
                assert!(cursor.expect(Indented::Semicolon).is_err());
                cursor.rewind(before);
                assert!(cursor.expect(Indented::Semicolon).is_err());
                cursor.split(1);
            }
        });
    }
}

#[test]
fn many_attempts_at_the_end_of_a_long_line() {
    assert_linear("attempts", "é ", |text| {
        let text = format!("{text} ;\nc\nd");
        let mut cursor = TokenCursor::new(Flat::lexer(&text));
        while !cursor.at(Flat::Semicolon) {
            cursor.bump();
        }
        let before = cursor.checkpoint();
        for _ in 0..text.len() {
            cursor.bump();
            cursor.unexpected();
            cursor.bump();
            cursor.unexpected();
            cursor.rewind(before.clone());
            cursor.unexpected();
        }
    });
}

#[test]
fn runs_of_blanks_and_empty_lines_on_a_feed() {
    for subject in [Subject::of::<Flat>(), Subject::of::<Indented>()] {
        for piece in ["\n", "\r\n", " ", " \n", "\t ", "#c\n", "/**/", "@@\n", "\\\n"] {
            for size in [usize::MAX, 100, 1] {
                assert_linear(subject.name, piece, |text| {
                    (subject.feed)().lex(&text.as_bytes().chunks(size).collect::<Vec<&[u8]>>());
                });
            }
        }
    }
    assert_linear("a feed that has been finished", "\n", |text| {
        let mut feed = Indented::feed();
        feed.push(text.as_bytes());
        feed.finish();
        while feed.next_token() != Next::Done {}
    });
}

/// After `;`, a parser that has peeked changes the mode, and so an opener is none.
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(__steps = count_steps, modes(Code, Operand), skip r"\s+")]
enum Groups {
    #[regex("[a-z]+")]
    Name,
    #[token(";")]
    Semicolon,
    #[group(start = "/*", end = "*/", skip)]
    #[group(start = "(*", end = "*)", nested)]
    #[group(start = "<", end = ">", escape = "\\")]
    #[group(start = "[", end = "]", doubled = true)]
    #[group(start = "{", end = "}", multiline = false)]
    #[group(start = "@#(", end = ")#", fence = "#")]
    #[group(start = "${}:", end = ":{}$", tag = "[a-z]*")]
    #[regex("%[^&]*&")]
    Group,
    #[regex(r"\S+", mode = Operand, pop)]
    Glob,
    #[lexer(eof)]
    End,
    #[lexer(error)]
    Error,
}

const OPENERS: [&str; 13] = [
    ";/* ",
    ";(* ",
    ";(*(**) ",
    ";< ",
    ";<\\> ",
    ";[ ",
    ";[]] ",
    ";{ ",
    ";@##()# ",
    ";$a: ",
    ";% ",
    ";/* ;(* ;< ",
    ";$a: ;$b: ",
];

#[test]
fn peeking_into_groups_that_are_never_closed() {
    macro_rules! parse {
        ($tokens:expr) => {
            let mut tokens = $tokens.lookahead();
            while let Some(item) = tokens.next() {
                if item.unwrap().kind == Groups::Semicolon {
                    tokens.peek(1);
                    tokens.push_mode(GroupsMode::Operand).unwrap();
                    assert_eq!(tokens.pop_kind().unwrap().unwrap(), Groups::Glob);
                }
            }
        };
    }
    for piece in OPENERS {
        assert_linear("whole input", piece, |text| {
            parse!(Groups::lexer(text));
        });
        assert_linear("a stream", piece, |text| {
            parse!(Groups::stream(text.as_bytes()));
        });
    }
}

#[test]
fn a_cursor_that_stands_on_groups_that_are_never_closed() {
    for piece in OPENERS {
        assert_linear("a cursor", piece, |text| {
            let mut cursor = TokenCursor::new(Groups::lexer(text));
            while !cursor.at(Groups::End) {
                let before = cursor.checkpoint();
                cursor.bump();
                cursor.rewind(before);
                if cursor.bump() == Groups::Semicolon {
                    cursor.push_mode(GroupsMode::Operand).unwrap();
                    assert_eq!(cursor.bump(), Groups::Glob);
                }
            }
        });
    }
}

#[test]
fn a_group_that_closes_is_found_after_peeks_into_those_that_do_not() {
    let text = format!("{}/* {} */ a", ";/* ".repeat(300), "/* b */ ".repeat(100));
    let mut tokens = Flat::lexer(&text).lookahead();
    for _ in 0..300 {
        assert_eq!(tokens.pop_kind(), Some(Ok(Flat::Semicolon)));
        tokens.switch_mode(FlatMode::Code);
        tokens.peek(0);
        tokens.switch_mode(FlatMode::Operand);
        assert_eq!(tokens.pop_kind(), Some(Ok(Flat::Glob)));
    }
    assert_eq!(tokens.pop_kind(), Some(Ok(Flat::Name)));
}

#[test]
fn a_keystroke_among_errors_is_lexed_again_only_nearby() {
    #[derive(Lexer, Debug, Clone, PartialEq)]
    #[lexer(__steps = count_steps, skip r"\s+")]
    enum Tok {
        #[regex("[a-z]+")]
        Name,
        #[regex("[0-9]+")]
        Number(u8),
        #[group(start = "'", end = "'", multiline = false)]
        Text,
    }
    for piece in ["$$ $$$\n", "300 4567\n", "'open\n", "name $\n"] {
        let mut text = piece.repeat(20_000);
        let (mut list, at) = (TokenList::<Tok>::new(&text), text.len() / 2);
        text.insert(at, '7');
        let steps = steps_of(|| list.relex(&text, at..at, 1));
        assert!(0 < steps && steps < text.len() / 5, "{steps} steps among {piece:?}");
    }
}

//! What tools need: saved states, pieces, depths, and errors for what is left open.

use maxmunch::{Lexer, Piece, Position, State};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Seen, assert_same, kinds, naive_positions, spans};

use crate::witnesses::{Flat, Indented, text};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(layout, unclosed = error, modes(Code, Quoted), skip " +")]
enum Tok {
    #[regex("[a-zé]+")]
    Name,
    #[regex("(?m)^%")]
    Directive,
    #[token("(", opens)]
    Open,
    #[token(")", closes)]
    Close,
    #[token("'", push = Quoted)]
    #[token("'", mode = Quoted, pop)]
    Quote,
    #[regex("[^'{\r\n]+", mode = Quoted)]
    Text,
    #[token("{", mode = Quoted, push = Code)]
    Enter,
    #[token("}", pop)]
    Leave,
    #[regex("#[^\r\n]*", skip)]
    Comment,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

#[test]
fn resuming_after_any_item_gives_the_remaining_items() {
    macro_rules! check {
        ($grammar:ident, $text:expr) => {{
            let all: Vec<Seen> = $grammar::lexer($text).tokens().map(Seen::from).collect();
            let (mut scanner, mut taken) = ($grammar::lexer($text), 0);
            while scanner.next().is_some() {
                taken += 1;
                let fresh = $grammar::lexer_with_extras($text, scanner.extras);
                let resumed = fresh.resume(scanner.span().end, &scanner.state());
                let rest: Vec<Seen> = resumed.tokens().map(Seen::from).collect();
                assert_same(&rest, &all[taken..], $text.as_bytes(), format!("after {taken} items"));
            }
        }};
    }
    for seed in seeds(30) {
        let text = text(200, seed);
        check!(Flat, &text);
        check!(Indented, &text);
    }
}

#[test]
fn a_fragment_keeps_the_anchors_and_positions_of_its_text() {
    let first = |offset| {
        let fragment = Tok::lexer("é%\n%").resume(offset, &State::<Tok>::default());
        let Seen { kind, span, position } = fragment.tokens().next().unwrap().into();
        format!("{kind} {span:?} {position}")
    };
    assert_eq!(first(2), "!Unrecognized 2..3 1:2");
    assert_eq!(first(4), "Directive 4..5 2:1");
}

#[test]
#[should_panic = "cannot resume at 1"]
fn resuming_inside_a_character_panics() {
    let _ = Tok::lexer("é").resume(1, &State::<Tok>::default());
}

#[test]
fn states_are_equal_if_the_same_tokens_would_follow() {
    let after = |text: &str, items: usize| -> State<Tok> {
        let mut scanner = Tok::lexer(text);
        scanner.nth(items - 1).unwrap().unwrap();
        scanner.state()
    };
    assert_eq!(after("a\n", 2), State::default());
    assert_eq!(after("a\n  b", 4), after("(c)\n\n  d e", 7));
    assert_ne!(after("a\n  b", 4), after("a\n   b", 4));
    assert_ne!(after("a", 1), after("(", 1));
    assert_ne!(after("a", 1), after("'", 1));
}

#[test]
fn a_snippets_column_counts_on_its_first_line_only() {
    let snippet = Tok::lexer("é b\nc").starting_at(Position { line: 40, column: 9 });
    let names = snippet.tokens().flatten().filter(|token| token.kind == Tok::Name);
    let places: Vec<String> = names.map(|it| format!("{} {:?}", it.position, it.span)).collect();
    assert_eq!(places, ["40:9 0..2", "40:11 3..4", "41:1 5..6"]);
}

#[test]
fn a_token_ends_where_the_text_after_it_starts() {
    for seed in seeds(20) {
        let text = text(500, seed);
        let bom = if text.starts_with('\u{FEFF}') { 3 } else { 0 };
        let positions = naive_positions(text.as_bytes(), bom, true);
        // A token that ends in a CR cannot know whether an LF follows.
        for token in Indented::lexer(&text).tokens().flatten().filter(|it| !it.text.ends_with('\r'))
        {
            let expected = positions[token.span.end];
            assert_eq!(token.end_position(), expected, "{token:?}");
            assert_eq!(token.into_owned().end_position(), expected);
        }
    }
}

#[test]
fn pieces_tile_the_input() {
    fn check<'s, T: Lexer<'s, Source = str, Extras: Default>>(text: &'s str) {
        let mut end = 0;
        for (_, span) in T::lexer(text).pieces() {
            assert_eq!(span.start, end, "{text:?}");
            end = span.end;
        }
        assert_eq!(end, text.len());
    }
    for seed in seeds(60) {
        let text = text(400, seed);
        check::<Flat>(&text);
        check::<Indented>(&text);
    }
}

#[test]
fn a_skipped_piece_has_the_code_of_its_variant() {
    let pieces: Vec<_> = Tok::lexer("\u{FEFF}a #b").pieces().collect();
    let expected = [
        (Piece::Skipped(None), 0..3),
        (Piece::Token(Tok::Name), 3..4),
        (Piece::Skipped(None), 4..5),
        (Piece::Skipped(Some(Tok::Comment.code())), 5..7),
        (Piece::Token(Tok::Newline), 7..7),
    ];
    assert_eq!(pieces, expected);
}

#[test]
fn the_depths_describe_the_last_token_on_every_front_end() {
    const TEXT: &str = "a\n b\n  (('{c ) ";
    macro_rules! check {
        ($lexer:expr, $next:ident) => {
            let mut lexer = $lexer;
            for _ in 0..11 {
                lexer.$next();
            }
            assert_eq!((lexer.mode_depth(), lexer.bracket_depth(), lexer.block_depth()), (2, 2, 2));
            lexer.reset_modes();
            lexer.close_brackets();
            assert_eq!((lexer.mode_depth(), lexer.bracket_depth(), lexer.block_depth()), (0, 0, 2));
        };
    }
    let mut feed = Tok::feed();
    feed.push(TEXT.as_bytes());
    let mut peeked = Tok::lexer(TEXT).lookahead();
    assert!(peeked.peek(14).is_some());
    check!(Tok::lexer(TEXT), next);
    check!(feed, next_token);
    check!(peeked, pop);
}

#[test]
fn input_that_ends_in_a_mode_or_in_brackets_gives_one_empty_error() {
    assert_eq!(spans::<Tok>("'a"), "Quote@0..1 Text@1..2 !Unterminated@2..2 Newline@2..2");
    assert_eq!(kinds::<Tok>("('{("), "Open Quote Enter Open !Unterminated Newline");
    assert_eq!(kinds::<Tok>(" (\n"), "Indent Open !Unterminated Newline Dedent");
    assert_eq!(kinds::<Tok>("('')"), "Open Quote Quote Close Newline");
}

#[test]
fn a_string_that_its_line_leaves_open_ends_there() {
    assert_eq!(
        spans::<Tok>("'a\r\nb"),
        "Quote@0..1 Text@1..2 !Unterminated@2..2 Newline@2..4 Name@4..5 Newline@5..5"
    );
    assert_eq!(kinds::<Tok>("('a\n b)"), "Open Quote Text !Unterminated Name Close Newline");
}

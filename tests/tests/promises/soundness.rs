//! Short runs through all the code that is `unsafe`. `.ci/miri` runs these under Miri.

use std::sync::{Arc, Mutex};

use maxmunch::{Filter, Lexer, Next, Scanner, TokenCursor};
use maxmunch_tests::{AnyFeed, InstructionSet, Lists, Way, check_stream_peeking};

use crate::mixed::{Flat, Indented, may_split};

type Note<'s> = Arc<Mutex<&'s str>>;

#[derive(Lexer, Clone, Debug)]
#[lexer(layout, skip " +")]
enum Tok<'s> {
    #[token("!", look_on, reads_ahead = 4)]
    #[token("a", |_| Filter::Emit(Arc::new(Mutex::new("fresh"))))]
    Noted(Note<'s>),
    #[regex("[b-z]+", |s| Filter::Emit(s.slice()))]
    Word(&'s str),
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

/// Lexes on to the indent, so that `a` waits in the scanner, and takes a copy of `a` from a clone.
fn look_on<'s>(scanner: &mut Scanner<'s, Tok<'s>>) -> Option<Note<'s>> {
    scanner.find(|item| matches!(item, Ok(Tok::Indent)));
    match scanner.clone().next() {
        Some(Ok(Tok::Noted(note))) => Some(note),
        _ => None,
    }
}

#[test]
fn a_token_that_is_handed_out_shares_nothing_with_one_that_waits() {
    let mut feed = Tok::feed();
    feed.push(b"!\n a\n");
    feed.finish();
    {
        let short_lived = String::from("freed at the end of the block");
        let Next::Token(token) = feed.next_token() else { panic!("no token") };
        let Tok::Noted(note) = token.kind else { panic!("no note") };
        *note.lock().unwrap() = &short_lived;
    }
    let Next::Token(token) = feed.next_token() else { panic!("no token") };
    assert!(matches!(token.kind, Tok::Noted(note) if *note.lock().unwrap() == "fresh"));
}

#[test]
fn a_token_that_waits_outlives_pushes_and_a_move_of_its_feed() {
    for ending in ["push", "finish", "drop"] {
        let mut feed = Tok::feed();
        feed.push(b"b\n wiped ");
        while !matches!(feed.next_token(), Next::Token(it) if matches!(it.kind, Tok::Indent)) {}
        let mut feed = Box::new(feed);
        match ending {
            "push" => feed.push(&[b' '; 200]),
            "finish" => feed.finish(),
            _ => continue,
        }
        assert!(
            matches!(feed.next_token(), Next::Token(it) if matches!(it.kind, Tok::Word("wiped")))
        );
    }
}

#[test]
fn tokens_borrow_from_a_buffer_that_grows_and_drops_old_text() {
    let (word, mut stream) = ("z".repeat(400), Tok::feed());
    let line = format!("{word}\n {word}\n");
    let seen = stream.lex(&[line.as_bytes(); 4]);
    assert_eq!(seen.iter().filter(|it| it.kind == format!("Word({word:?})")).count(), 8);
    assert!(stream.buffered().0 > 0, "some text has been dropped");
}

const TEXT: &str =
    "a = é >> 300 /* c */ ^\n  @ \"b{c?}\" 'd'\n    @@@ (e\n) !a= xxy $\nname >= 7 name name\n";

#[test]
fn a_look_ahead_goes_back_on_a_stream() {
    check_stream_peeking::<Indented, Indented>(TEXT.as_bytes(), may_split, 1);
}

#[test]
fn look_aheads_and_cursors_go_back_in_whole_input() {
    let (mut tokens, mut cursor) =
        (Flat::lexer(TEXT).lookahead(), TokenCursor::new(Flat::lexer(TEXT)));
    let starts = (tokens.checkpoint(), cursor.checkpoint());
    assert_eq!(tokens.peek_kind(99), Some(Ok(cursor.peek(99))));
    tokens.rewind(starts.0);
    cursor.rewind(starts.1);
    for token in tokens.map(Result::unwrap).filter(|token| token.kind != Flat::Doc) {
        assert_eq!((cursor.slice(), cursor.bump()), (token.text, token.kind));
    }
}

#[test]
fn lists_are_filled_and_edited() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s+")]
    enum Plain {
        #[regex("[a-z]+")]
        Name,
        #[regex("[=>()]")]
        Symbol,
    }
    for lists in [Lists::of::<Plain>(), Lists::of::<Indented>()] {
        let (text, way) = (TEXT.repeat(2), Way::Forced(InstructionSet::Best, 128, 3));
        let mut editor = maxmunch_tests::Editor::new(lists, text.as_bytes(), way);
        assert!(!editor.edit(0..1, b"b (c) d", way).inserted.is_empty());
    }
}

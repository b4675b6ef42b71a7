//! What a `TokenCursor` does in the cases that parsers are written for.

use maxmunch::{LexError, Lexer, TokenCursor};

use crate::mixed::{Flat, FlatMode, Indented};

fn rest<'s, T: Lexer<'s, Source = str>>(cursor: &mut TokenCursor<'s, T>) -> Vec<&'s str> {
    let mut slices = Vec::new();
    while cursor.token().name() != "end of input" {
        slices.push(cursor.slice());
        cursor.bump();
    }
    slices
}

#[test]
fn the_rest_of_a_split_token_is_lexed_with_what_follows() {
    for (text, n, parts) in
        [(">==", 1, [">", "=="]), (">>=", 1, [">", ">="]), ("éa", 2, ["é", "a"])]
    {
        let mut cursor = TokenCursor::new(Flat::lexer(text));
        assert!(cursor.split(n));
        assert_eq!(rest(&mut cursor), parts);
    }
}

#[test]
fn a_split_that_is_refused_changes_nothing() {
    let mut cursor = TokenCursor::new(Indented::lexer("éa\n    b"));
    assert_eq!([0, 1, 3, usize::MAX].map(|n| cursor.split(n)), [false; 4]);
    while !cursor.at(Indented::Indent) {
        cursor.bump();
    }
    assert!(!cursor.split(2));
    assert_eq!(rest(&mut cursor), ["    ", "b", "", ""]);
}

#[test]
fn a_change_of_mode_lexes_the_current_token_again_and_undoes_a_split() {
    let mut cursor = TokenCursor::new(Flat::lexer("/* a >>"));
    assert_eq!(cursor.token(), &Flat::Error(LexError::Unterminated));
    cursor.push_mode(FlatMode::Operand).unwrap();
    assert_eq!([cursor.bump(), cursor.bump()], [Flat::Glob, Flat::Name]);
    assert!(cursor.split(1));
    cursor.reset_modes();
    assert_eq!(rest(&mut cursor), [">>"]);
}

#[test]
fn the_gap_is_that_of_the_current_token_however_far_one_has_peeked() {
    let mut cursor = TokenCursor::new(Flat::lexer("a /*\n*/ ^ ^b c\nd"));
    assert_eq!(cursor.peek(usize::MAX), &Flat::End);
    cursor.bump();
    assert_eq!(cursor.trivia(), [(Flat::Doc, 8..9), (Flat::Doc, 10..11)]);
    assert!(cursor.follows_line_break());
    cursor.bump();
    assert!(cursor.trivia().is_empty() && !cursor.follows_line_break());
}

#[test]
fn it_starts_where_its_scanner_is_and_ends_for_ever() {
    let mut scanner = Flat::lexer("\u{FEFF}a\n7");
    scanner.next();
    let mut cursor = TokenCursor::new(scanner);
    assert!(cursor.previous_span() == (3..4) && cursor.follows_line_break());
    assert!(cursor.at(Flat::Number(0)), "a token stands for its variant");
    assert_eq!([(); 3].map(|()| cursor.bump()), [Flat::Number(7), Flat::End, Flat::End]);
    assert_eq!((cursor.span(), cursor.position().to_string()), (6..6, "2:2".into()));
}

#[test]
fn a_checkpoint_of_another_text_leads_into_that_text() {
    let mut cursor = TokenCursor::new(Flat::lexer("a long first line\n\nb"));
    rest(&mut cursor);
    cursor.position();
    cursor.rewind(TokenCursor::new(Flat::lexer("\nc d")).checkpoint());
    assert_eq!(cursor.position().to_string(), "2:1");
    assert_eq!(rest(&mut cursor), ["c", "d"]);
}

/// A parser copies these at every `(`. The bounds are the sizes with the field that the stand-in adds.
#[test]
#[cfg(target_pointer_width = "64")]
fn scanners_and_checkpoints_are_small() {
    use maxmunch::{Checkpoint, CursorCheckpoint, Scanner};

    #[derive(Lexer)]
    enum Plain {
        #[token("a")]
        Name,
        #[lexer(eof)]
        End,
        #[lexer(error)]
        Error,
    }

    fn check<T: Lexer<'static>>(most: [usize; 3]) {
        let sizes =
            [size_of::<Scanner<T>>(), size_of::<Checkpoint<T>>(), size_of::<CursorCheckpoint<T>>()];
        assert!(sizes.iter().zip(most).all(|(&size, most)| size <= most), "{sizes:?} > {most:?}");
    }
    check::<Plain>([224, 320, 296]);
    check::<Indented>([864, 1232, 1208]);
}

/// A name is a type if the extras list it. They also count the callback's runs.
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip " ", extras = (Vec<&'static str>, usize))]
enum Typed {
    #[regex("[a-z]+", |scanner| {
        scanner.extras.1 += 1;
        scanner.extras.0.contains(&scanner.slice())
    })]
    Name(bool),
    #[lexer(eof)]
    End,
    #[lexer(error)]
    Error,
}

#[test]
fn a_change_of_the_extras_applies_from_the_current_token() {
    let mut cursor = TokenCursor::new(Typed::lexer("a b b")).restoring_extras();
    cursor.bump();
    assert_eq!(cursor.peek(1), &Typed::Name(false));
    cursor.change_extras(|(types, _)| types.push("b"));
    assert_eq!([cursor.bump(), cursor.bump()], [Typed::Name(true), Typed::Name(true)]);
    assert_eq!(cursor.extras().1, 3);
}

#[test]
fn a_write_to_the_extras_outlasts_lexing_again() {
    let mut cursor = TokenCursor::new(Typed::lexer("a bc")).restoring_extras();
    cursor.bump();
    cursor.extras_mut().0.push("b");
    assert_eq!(cursor.token(), &Typed::Name(false));
    assert!(cursor.split(1));
    assert_eq!([cursor.bump(), cursor.bump()], [Typed::Name(true), Typed::Name(false)]);
}

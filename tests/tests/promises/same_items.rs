//! Items that must not depend on a waiting token, on how input is cut, or on when a state was saved.

use std::io::Read;

use maxmunch::{Filter, LexError, Lexer, TokenCursor};
use maxmunch_tests::{Lists, kinds};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(layout, modes(Top, Body: Top), extras = usize, skip " +")]
enum Block {
    /// Counts itself.
    #[regex("[a-z]+", |s| {
        s.extras += 1;
        if s.slice() == "pass" { Filter::Skip } else { Filter::Emit(()) }
    })]
    Name,
    #[regex("[x-z]+", after(Indent), priority = 5)]
    First,
    #[regex("[x-z]+", after(Dedent), priority = 6)]
    Back,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(eof)]
    End,
    #[lexer(error)]
    Error,
}

#[test]
fn after_sees_layouts_marks_though_a_filter_competes() {
    let text = "a\n  x y\n    pass\nz\n";
    assert_eq!(
        kinds::<Block>(text),
        "Name Newline Indent First Name Newline Dedent Back Newline End"
    );
    Lists::of::<Block>().check(text.as_bytes(), 0);
    let mut scanner = Block::lexer(text);
    scanner.by_ref().for_each(drop);
    assert_eq!(scanner.extras, 3, "the callback has not run for tokens of other rules");
}

#[test]
fn a_filter_counts_once_though_the_mode_changes_after_a_mark() {
    let text = "a\n  b\n    c\nd\n";
    let is_mark = |kind: &Block| matches!(kind, Block::Indent | Block::Dedent);
    macro_rules! count {
        ($tokens:expr, $take:expr) => {{
            let mut tokens = $tokens;
            while let Some(kind) = Some($take(&mut tokens)).filter(|kind| *kind != Block::End) {
                if is_mark(&kind) {
                    tokens.push_mode(BlockMode::Body).unwrap();
                }
            }
            tokens
        }};
    }
    for depth in 0..4 {
        let tokens = count!(
            Block::lexer(text).lookahead().restoring_extras(),
            |it: &mut maxmunch::Lookahead<maxmunch::Scanner<Block>>| {
                it.peek(depth);
                it.pop_kind().unwrap().unwrap()
            }
        );
        assert_eq!(tokens.get_ref().extras, 4);
        let stream = Block::stream(text.as_bytes());
        let tokens =
            count!(stream.lookahead().restoring_extras(), |it: &mut maxmunch::Lookahead<
                maxmunch::Stream<_, Block>,
            >| {
                it.peek(depth);
                it.pop_kind().unwrap().unwrap()
            });
        assert_eq!(*tokens.get_ref().extras(), 4);
        let cursor = count!(
            TokenCursor::new(Block::lexer(text)).restoring_extras(),
            |it: &mut TokenCursor<Block>| {
                it.peek(depth);
                it.bump()
            }
        );
        assert_eq!(*cursor.extras(), 4);
    }
    let scanner =
        count!(Block::lexer(text), |it: &mut maxmunch::Scanner<Block>| it.next().unwrap().unwrap());
    assert_eq!(scanner.extras, 4);
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(layout, modes(Code, Quoted, Field: Code, Format), unclosed = error, skip " +")]
enum Template {
    #[regex("[a-z]+")]
    Name,
    #[token("(", opens)]
    Open,
    #[token(")", closes)]
    Close,
    #[token("'", push = Quoted)]
    #[token("'", mode = Quoted, pop)]
    Quote,
    #[regex(r"[^'{}\r\n]+", mode(Quoted, Format))]
    Text,
    #[token("{", mode(Quoted, Format), push = Field, opens)]
    OpenField,
    #[token(":", mode = Field, switch = Format)]
    Colon,
    #[token("}", mode(Field, Format), pop, closes)]
    CloseField,
    #[token(">", |s| s.remainder().starts_with('('), reads_ahead = 1)]
    Greater(bool),
    #[token(">>")]
    Shift,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

#[test]
fn an_abandoned_string_closes_the_brackets_that_were_opened_in_it() {
    for text in [
        "'{x:wide\nb\nc\n",
        "'{x:{y:wide\r\nb\r\nc",
        "f(\n  '{x:wide\n  b\n)\nc\nd\n",
        "'{(x:wide\nb\nc\n",
    ] {
        let items = kinds::<Template>(text);
        assert_eq!(
            [items.matches("Newline").count(), items.matches('!').count()],
            [3, 1],
            "{items}"
        );
    }
}

#[test]
fn a_state_from_after_the_last_item_goes_on_in_a_longer_text() {
    fn resumed<'s, T: Lexer<'s, Source = str, Extras: Default>>(
        old: &'s str,
        new: &'s str,
    ) -> Vec<Result<T, T::Error>> {
        let mut scanner = T::lexer(old);
        scanner.by_ref().for_each(drop);
        T::lexer(new).resume(old.len(), &scanner.state()).collect()
    }
    use Block::{Dedent, End, Indent, Name, Newline};
    let blocks = [Indent, Name, Newline, Dedent, Name, Newline, End];
    assert_eq!(resumed::<Block>("a\n", "a\n  b\nc\n"), blocks.map(Ok));
    assert_eq!(resumed::<Block>("", "a"), [Name, Newline, End].map(Ok));
    assert_eq!(resumed::<Block>("a\n", "a\n"), []);
    for new in ["'b'\n'open", "'b'\n("] {
        assert!(resumed::<Template>("'b'\n", new).contains(&Err(LexError::Unterminated)), "{new}");
    }
}

#[test]
fn the_parts_of_a_split_token_read_ahead_wherever_the_input_is_cut() {
    use Template::{Close, Greater, Newline, Open};
    let input = b">>()";
    for at in 0..=input.len() {
        let mut tokens = Template::stream(input[..at].chain(&input[at..])).lookahead();
        assert!(tokens.split(1));
        let kinds: Vec<Template> = tokens.map(|token| token.unwrap().kind).collect();
        assert_eq!(kinds, [Greater(false), Greater(true), Open, Close, Newline], "cut at {at}");
    }
}

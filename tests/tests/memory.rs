//! What lexing allocates. This has a binary of its own for the sake of its allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::{self, Read};

use maxmunch::{CharReader, LexError, Lexer, StreamError, TokenList};

thread_local! {
    /// The bytes that this thread holds, and the most it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

fn note(change: isize) {
    let (held, peak) = HELD.get();
    HELD.set((held + change, peak.max(held + change)));
}

struct Counting;

#[allow(unsafe_code, reason = "an allocator cannot be written without it")]
// SAFETY: every call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(layout.size() as isize);
        // SAFETY: the caller's obligations are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        note(-(layout.size() as isize));
        // SAFETY: the caller's obligations are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The most bytes that `work` holds at once. A reallocation counts as both its sizes.
fn peak_of(work: impl FnOnce()) -> isize {
    HELD.set((0, 0));
    work();
    HELD.get().1
}

/// `text`, over and over.
struct Endless {
    text: Vec<u8>,
    at: usize,
}

fn repeated(unit: &str, len: u64) -> impl Read + use<> {
    Endless { text: unit.repeat(5000).into(), at: 0 }.take(len)
}

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = (&self.text[self.at..]).read(buffer)?;
        self.at = (self.at + len) % self.text.len();
        Ok(len)
    }
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(layout, modes(Code, Inner), skip " +")]
enum Tok<'s> {
    #[regex("[a-wé]+")]
    Name(&'s str),
    #[token("if")]
    If,
    #[regex("[0-9]+")]
    Number(u8),
    #[token("x")]
    X,
    #[regex("x+y")]
    Xs,
    #[group(start = "/*", end = "*/", nested, skip)]
    Comment,
    #[token("<", push = Inner)]
    Open,
    #[token(">", mode = Inner, pop)]
    Close,
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \n]")]
enum Owned {
    #[regex("[a-z]+")]
    Name,
    #[regex("\"[^\"]*\"")]
    Text,
}

const SAMPLE: &str = "if é 300 ??\n  <> /* /* */ */ xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\n";

#[test]
fn whole_input_allocates_nothing() {
    let input = SAMPLE.repeat(100);
    let peak = peak_of(|| {
        let count = Tok::lexer(&input).count();
        assert!(count > 4000);
        assert_eq!(Tok::lexer(&input).tokens().clone().count(), count);
        assert_eq!(Tok::lexer(&input).triples().count(), count);
        assert_eq!(Owned::lexer(&input).spanned().filter(|(kind, _)| kind.is_ok()).count(), 200);
    });
    assert_eq!(peak, 0);
    assert!(peak_of(|| drop(input.clone())) > 0, "the allocator counts");
}

const SMALL: isize = 1 << 20;

#[test]
fn a_streams_memory_does_not_follow_its_input() {
    let long_name = "a".repeat(100) + " ";
    let blank_lines = " ".repeat(100) + "\n";
    for unit in [&long_name, &blank_lines, " "] {
        let mut stream = Tok::stream(repeated(unit, 4 << 20));
        stream.set_max_token_len(1000);
        let peak = peak_of(|| while stream.next_token().is_some() {});
        assert!(peak < SMALL, "{peak} bytes for {unit:?}");
    }
}

#[test]
fn nor_does_that_of_a_look_ahead_or_a_character_reader() {
    let mut tokens = Owned::stream(repeated(&("a".repeat(200) + "\n"), 4 << 20)).lookahead();
    let peak = peak_of(|| {
        while tokens.peek(2).is_some() {
            tokens.pop();
        }
    });
    assert!(peak < SMALL, "{peak} bytes");
    let chars = CharReader::new(repeated("🦀", 2 << 20));
    assert!(peak_of(|| assert_eq!(chars.count(), 1 << 19)) < SMALL);
}

#[test]
fn an_unclosed_string_stops_at_the_limit() {
    let mut stream = Owned::stream("\"".as_bytes().chain(repeated("a", 200 << 20)));
    stream.set_max_token_len(1 << 20);
    let peak = peak_of(|| {
        let Some(Err(StreamError::Lex(error))) = stream.next() else { panic!("no error") };
        assert_eq!((error.error, error.span), (LexError::TooLong, 0..1 << 20));
    });
    assert!(peak < 4 * SMALL, "{peak} bytes");
}

#[test]
fn bad_bytes_in_a_token_take_little_more_room_than_good_ones() {
    let peak = |unit: &[u8]| {
        let input = [b"\"", &unit.repeat((300 << 10) / unit.len())[..]].concat();
        let mut stream = Owned::stream(&input[..]);
        stream.set_max_token_len(256 << 10);
        peak_of(|| assert!(stream.next().is_some_and(|item| item.is_err())))
    };
    let good = peak(b"a");
    for unit in [&b"\xE9"[..], b"a\x80", b"\xF0\x9F\xA6"] {
        assert!(peak(unit) < 2 * good, "{} bytes for {unit:?}, against {good}", peak(unit));
    }
}

#[test]
fn a_peek_does_not_hold_skipped_text_without_bound() {
    let mut stream = Owned::stream(repeated(" \n", 2 << 20).chain("a".as_bytes()));
    stream.set_max_token_len(1000);
    let mut tokens = stream.lookahead();
    let peak = peak_of(|| assert!(matches!(tokens.peek_kind(0), Some(Ok(Owned::Name)))));
    assert!(peak < SMALL, "{peak} bytes");
}

#[test]
fn a_peeked_token_costs_under_100_bytes_however_many_blocks_are_open() {
    #[derive(Lexer)]
    #[lexer(layout, skip " +")]
    enum Deep {
        #[token("a")]
        Name,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let line = |depth: usize| " ".repeat(depth) + "a a a a\n";
    let input = (0..200).map(line).collect::<String>() + &(line(199) + &line(200)).repeat(2000);
    let mut tokens = Deep::lexer(&input).lookahead();
    let peak = peak_of(|| assert!(tokens.peek(20_000).is_some()));
    assert!(peak < 100 * 20_000, "{peak} bytes");
}

#[test]
fn a_list_of_plain_tokens_holds_at_most_12_bytes_for_each() {
    for count in [50_000, 500_000] {
        let input = "name ".repeat(count);
        HELD.set((0, 0));
        let list = TokenList::<Owned>::new(&input);
        let held = HELD.get().0 as usize;
        assert!(list.len() == count && held <= 12 * count, "{held} bytes for {count} tokens");
    }
}

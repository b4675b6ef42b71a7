//! `CharReader`.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use fastrand::Rng;
use maxmunch::{CharReader, Encoding, LexError, StreamError};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Choppy, naive_positions};

type Item = Option<Result<char, StreamError<LexError>>>;

/// Repeats `call` for as long as the reader would block.
fn patiently(mut call: impl FnMut() -> Item) -> Option<Result<char, String>> {
    loop {
        match call()? {
            Err(StreamError::Io(error)) if error.kind() == ErrorKind::WouldBlock => {}
            result => return Some(result.map_err(|error| error.to_string())),
        }
    }
}

fn all(mut chars: CharReader<impl Read>) -> Vec<Result<char, String>> {
    std::iter::from_fn(|| patiently(|| chars.next())).collect()
}

#[test]
fn characters_offsets_and_positions_however_the_bytes_are_cut() {
    for seed in seeds(30) {
        let rng = &mut Rng::with_seed(seed);
        let bom = ["", "\u{FEFF}"][rng.usize(..2)];
        let alphabet = ['a', 'a', 'é', '変', '🦀', '\r', '\n', '\0'];
        let body: String = (0..rng.usize(..3000)).map(|_| alphabet[rng.usize(..8)]).collect();
        let text = format!("{bom}{body}");
        let positions = naive_positions(text.as_bytes(), bom.len(), true);
        let mut chars = CharReader::new(Choppy::new(text.as_bytes(), rng.usize(1..100), seed));
        assert_eq!(patiently(|| chars.peek()), body.chars().next().map(Ok));
        for (at, character) in text.char_indices().skip(bom.chars().count()) {
            // After a CR the position needs the next byte, which this reader may hold back.
            if rng.bool() || text[..at].ends_with('\r') {
                assert_eq!(patiently(|| chars.peek()), Some(Ok(character)));
            }
            assert_eq!((chars.offset(), chars.position()), (at, positions[at]));
            assert_eq!(patiently(|| chars.next()), Some(Ok(character)));
        }
        assert_eq!((patiently(|| chars.next()), patiently(|| chars.peek())), (None, None));
        assert_eq!((chars.offset(), chars.position()), (text.len(), positions[text.len()]));
    }
}

#[test]
fn invalid_bytes_are_found_where_the_standard_library_finds_them() {
    const BYTES: [u8; 10] = [b'a', 0x80, 0x9F, 0xA9, 0xC0, 0xC3, 0xE2, 0xED, 0xF0, 0xF4];
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let input: Vec<u8> = (0..rng.usize(..30)).map(|_| BYTES[rng.usize(..10)]).collect();
        let read = all(CharReader::new(Choppy::new(&input, rng.usize(1..9), seed)));
        let lossy: String = read.into_iter().map(|item| item.unwrap_or('\u{FFFD}')).collect();
        assert_eq!(lossy, String::from_utf8_lossy(&input));
    }
}

#[test]
fn an_error_says_where() {
    let read = all(CharReader::new(&b"\n\xE9a"[..]));
    assert_eq!(read, [Ok('\n'), Err("2:1: invalid UTF-8".into()), Ok('a')]);
}

#[test]
fn strings_and_other_encodings() {
    assert_eq!(all(CharReader::from("é\r")), [Ok('é'), Ok('\r')]);
    assert_eq!(all(CharReader::new(&b"\xFF\xFE\xE9\0"[..])), [Ok('é')]);
    let mut chars = CharReader::new(&b"\xE9"[..]);
    chars.set_encoding(Encoding::for_label(b"latin1").unwrap());
    assert_eq!(all(chars), [Ok('é')]);
}

/// Gives one reply to each read. One more read would wait for a key on a terminal.
struct Terminal(VecDeque<io::Result<&'static [u8]>>);

impl Read for Terminal {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("a read that would block")?.read(buffer)
    }
}

#[test]
fn a_cr_is_handed_out_without_another_read() {
    for typed in [&b"y\r"[..], b"\xFF\xFEy\0\r\0"] {
        let mut chars = CharReader::new(Terminal([Ok(typed)].into()));
        assert_eq!(patiently(|| chars.next()), Some(Ok('y')));
        assert_eq!(chars.position().to_string(), "1:2");
        assert_eq!(patiently(|| chars.peek()), Some(Ok('\r')));
        assert_eq!(patiently(|| chars.next()), Some(Ok('\r')));
    }
}

#[test]
fn the_position_after_a_cr_waits_for_the_next_character() {
    for (next, expected) in [("\n", "1:2"), ("z", "2:1"), ("", "2:1")] {
        let mut chars = CharReader::new(Terminal([Ok(&b"y\r"[..]), Ok(next.as_bytes())].into()));
        chars.nth(1);
        assert_eq!(chars.position().to_string(), expected);
        assert_eq!(patiently(|| chars.next()), next.chars().next().map(Ok));
    }
}

#[test]
fn an_error_met_by_position_is_the_next_item() {
    let replies = [Ok(&b"y\r"[..]), Err(ErrorKind::TimedOut.into()), Ok(b"\nz")];
    let mut chars = CharReader::new(Terminal(replies.into()));
    chars.nth(1);
    assert_eq!([chars.position(), chars.position()].map(|at| at.to_string()), ["2:1", "2:1"]);
    assert!(
        matches!(chars.next(), Some(Err(StreamError::Io(e))) if e.kind() == ErrorKind::TimedOut)
    );
    assert_eq!(patiently(|| chars.next()), Some(Ok('\n')));
    assert_eq!(chars.position().to_string(), "2:1");
}

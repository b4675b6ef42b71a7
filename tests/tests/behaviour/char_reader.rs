//! `CharReader`.

use std::io::{ErrorKind, Read};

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
            if rng.bool() {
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

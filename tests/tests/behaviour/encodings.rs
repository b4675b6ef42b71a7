//! Streams that are not UTF-8.

use maxmunch::{Encoding, Lexer};
use maxmunch_tests::{AnyFeed, Subject, kinds_of, spans_of};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Tok<'s> {
    #[regex(r"\S+")]
    Word(&'s str),
}

fn utf_16(units: impl IntoIterator<Item = u16>, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    [0xFEFF].into_iter().chain(units).flat_map(to_bytes).collect()
}

fn decoded(label: &str, input: &[u8]) -> String {
    let [at_once, bytewise] = [input.len(), 1].map(|size| {
        let mut feed = Tok::feed();
        feed.set_encoding(Encoding::for_label(label.as_bytes()).unwrap());
        feed.lex(&input.chunks(size).collect::<Vec<&[u8]>>())
    });
    assert_eq!(at_once, bytewise);
    kinds_of(&at_once)
}

#[test]
fn utf_16_with_a_bom_gives_the_tokens_of_the_decoded_text() {
    let subject = Subject::of::<Tok>();
    for text in [String::new(), "a é\r\n変🦀 \u{FEFF}\r".repeat(200)] {
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let input = utf_16(text.encode_utf16(), to_bytes);
            assert!(subject.streamed(&input, 0) == subject.whole(text.as_bytes()));
        }
    }
}

#[test]
fn broken_utf_16_is_located_and_lexing_goes_on() {
    let mut input = utf_16([0x61, 0xD800, 0x62, 0xDC00], u16::to_le_bytes);
    input.push(b'c');
    assert_eq!(
        spans_of(&Subject::of::<Tok>().streamed(&input, 0)),
        "Word@0..1 !InvalidEncoding@1..2 Word@2..3 !InvalidEncoding@3..4 !InvalidEncoding@4..5"
    );
}

#[test]
fn a_legacy_encoding_can_be_named() {
    assert_eq!(decoded("latin1", b"\xFFa caf\xE9"), r#"Word("ÿa") Word("café")"#);
    assert_eq!(decoded("latin1", b"\xEF\xBB"), r#"Word("ï»")"#);
    assert_eq!(decoded("shift_jis", b"\x93\xFA\x96\x7B \x93"), r#"Word("日本") !InvalidEncoding"#);
    assert_eq!(decoded("utf-16le", b"a\0 \0b\0"), r#"Word("a") Word("b")"#);
}

#[test]
fn a_bom_overrules_the_named_encoding() {
    assert_eq!(decoded("latin1", "\u{FEFF}é".as_bytes()), r#"Word("é")"#);
    assert_eq!(decoded("latin1", b"\xFE\xFF\0\xE9"), r#"Word("é")"#);
}

//! Lines and columns.

use fastrand::Rng;
use maxmunch::{Lexer, Position};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Subject, naive_positions};

/// Line breaks fall inside its errors, its skips, its tokens and text that it rewinds over.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " [\r\n ]*")]
enum Tok {
    #[regex("[aé🦀]+")]
    Word,
    #[regex("<[^>]*>")]
    Tag,
    #[token("<")]
    Less,
    #[token(";\r")]
    Half,
    #[token("\n;")]
    OtherHalf,
    #[token("@", |s| s.position().to_string())]
    Here(String),
}

fn random_text(seed: u64) -> String {
    const PIECES: [&str; 14] = [
        "a",
        "é",
        "🦀",
        " ",
        " ",
        "\n",
        "\r",
        "\r\n",
        "<",
        ">",
        ";",
        "?",
        "@",
        "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
    ];
    let rng = &mut Rng::with_seed(seed);
    (0..rng.usize(..150)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

#[test]
fn each_kind_of_line_break_counts_once() {
    let tokens = Tok::lexer("a\né🦀 a\r\na\ra\n\r\ta").tokens().flatten();
    let positions: Vec<String> = tokens.map(|token| token.position.to_string()).collect();
    assert_eq!(positions, ["1:1", "2:1", "2:4", "3:1", "4:1", "6:2"]);
}

#[test]
fn a_position_depends_on_the_offset_alone() {
    for seed in seeds(150) {
        let text = random_text(seed);
        for seen in Subject::of::<Tok>().lex(text.as_bytes(), seed) {
            assert!(seen.name() != "Here" || seen.kind.contains(&format!("\"{}\"", seen.position)));
        }
        // Asking seldom, twice, or not at all makes no difference.
        let (expected, rng) =
            (naive_positions(text.as_bytes(), 0, true), &mut Rng::with_seed(seed));
        let mut scanner = Tok::lexer(&text);
        while scanner.nth(rng.usize(..20)).is_some() {
            assert_eq!(
                [scanner.position(), scanner.position()],
                [expected[scanner.span().start]; 2]
            );
        }
        assert_eq!(scanner.position(), expected[text.len()], "at the end of {text:?}");
    }
}

#[test]
fn columns_count_bytes_in_a_byte_grammar() {
    #[derive(Lexer, Debug)]
    #[lexer(utf8 = false)]
    enum Bytes {
        #[regex(b"(?s).")]
        Byte,
    }
    let last = Bytes::lexer("\n🦀a".as_bytes()).tokens().flatten().last().unwrap();
    assert_eq!(last.position, Position { line: 2, column: 5 });
    for seed in seeds(10) {
        Subject::of::<Bytes>().lex(random_text(seed).as_bytes(), seed);
    }
}

/// Counting from the start of the line each time would take hours.
#[test]
fn every_position_on_one_line_of_5_mb() {
    let line = "aaaaaaaaaaaaaaaaaaaaaaé ".repeat(200_000);
    let mut scanner = Tok::lexer(&line);
    for index in 0..200_000 {
        scanner.next();
        assert_eq!(scanner.position(), Position { line: 1, column: 1 + 24 * index });
    }
}

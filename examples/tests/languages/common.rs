//! Short spellings of what a lexer gives, and inputs to give it.

use std::fmt::Debug;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use maxmunch::{LexError, Lexer, Streamable};

pub trait Example<'s>: Lexer<'s, Source = str, Error = LexError, Extras: Default> + Debug {}

impl<'s, T: Lexer<'s, Source = str, Error = LexError, Extras: Default> + Debug> Example<'s> for T {}

/// The tokens and errors, as `Name Integer(1) Unrecognized@2:1`.
pub fn kinds<'s, T: Example<'s>>(source: &'s str) -> String {
    let words = T::lexer(source).tokens().map(|result| match result {
        Ok(token) => format!("{:?}", token.kind),
        Err(error) => format!("{:?}@{}", error.error, error.position),
    });
    words.collect::<Vec<_>>().join(" ")
}

/// The text of each token. There must be no error.
pub fn texts<'s, T: Example<'s>>(source: &'s str) -> Vec<&'s str> {
    T::lexer(source).tokens().map(|token| token.expect(source).text).collect()
}

#[track_caller]
pub fn assert_kinds<'s, T: Example<'s>>(rows: &[(&'s str, &str)]) {
    for (source, expected) in rows {
        assert_eq!(kinds::<T>(source), *expected, "in {source:?}");
    }
}

/// Holds whole input to the expected kinds, and a stream, cut at each byte in turn, to whole input.
#[track_caller]
pub fn assert_kinds_however_cut<T>(rows: &[(&str, &str)])
where
    T: for<'s> Example<'s> + for<'a> Streamable<Source = str, Extras: Default, Lent<'a> = T>,
    T: Streamable<Error = LexError> + PartialEq,
{
    for &(source, expected) in rows {
        assert_kinds::<T>(&[(source, expected)]);
        let whole: Vec<_> = T::lexer(source).spanned().collect();
        for (head, tail) in (0..source.len()).map(|cut| source.as_bytes().split_at(cut)) {
            let (mut stream, mut found) = (T::stream(head.chain(tail)), Vec::new());
            while let Some(token) = stream.next_token() {
                found.push(token.map(|token| (Ok(token.kind), token.span)).unwrap());
            }
            assert_eq!(found, whole, "cut after {} bytes of {source:?}", head.len());
        }
    }
}

pub fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).expect(path)
}

pub fn sample(language: &str) -> String {
    read(&format!("samples/sample.{language}"))
}

/// Up to `most` of `parts`, in any order.
pub fn jumble(rng: &mut Rng, parts: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| parts[rng.usize(..parts.len())]).collect()
}

/// Characters that open, close and break things.
pub const NOISE: &[&str] = &[
    "\n", "\r\n", "\r", "\n  ", "\n    ", "\n\t", " ", "\x0C", "\\", "\\\n", "\"", "'", "'''", "#",
    "/*", "*/", "(", ")", "{", "}", "${", ".", "e", "1", "é", "\u{FEFF}", "😀", "\0",
];

/// Runs of `sample` between noise: mostly bad input.
pub fn mangle(rng: &mut Rng, sample: &str) -> String {
    let characters: Vec<char> = sample.chars().collect();
    let mut text = String::new();
    for _ in 0..rng.usize(1..8) {
        text.extend(characters[rng.usize(..characters.len())..].iter().take(rng.usize(..80)));
        text += &jumble(rng, NOISE, 3);
    }
    text
}

/// The files under `folder` with this extension, sorted. Links are not followed.
pub fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let (mut found, mut folders) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let (path, kind) = (entry.path(), entry.file_type().unwrap());
            if kind.is_dir() {
                folders.push(path);
            } else if kind.is_file() && path.extension().is_some_and(|own| own == extension) {
                found.push(path);
            }
        }
    }
    found.sort();
    found
}

/// What `cargo metadata` prints for this workspace and this machine.
pub fn cargo_metadata() -> &'static str {
    static METADATA: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| {
        let version = cargo(&["-vV"]);
        let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
        cargo(&["metadata", "--format-version=1", "--filter-platform", host])
    });
    &METADATA
}

fn cargo(args: &[&str]) -> String {
    let output = std::process::Command::new(env!("CARGO")).args(args).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

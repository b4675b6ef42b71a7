//! The lexers that the targets try, and how a fuzzer's bytes choose among them.

use std::borrow::Cow;

use maxmunch_examples::{c, go, json, litil, msl, mysql, python, rust, sql, template};
use maxmunch_tests::{CaptureCheck, Differential, Lists, Subject};

pub use written::{Indented, Parts};

mod written;

mod random {
    use maxmunch_oracle::Family;
    use maxmunch_tests::{Lists, Subject};

    include!(concat!(env!("OUT_DIR"), "/random.rs"));
}

macro_rules! example {
    ($lexer:ty, $file:literal) => {
        Differential::read(
            Subject::of::<$lexer>(),
            include_str!(concat!("../../../examples/src/", $file)),
        )
    };
}

/// The written grammars that the oracle can read.
pub fn examples() -> Vec<Differential> {
    vec![
        example!(c::C, "c.rs"),
        example!(json::Json, "json.rs"),
        example!(msl::Msl, "msl/mod.rs"),
        example!(rust::Rust, "rust.rs"),
        example!(sql::Sql, "sql.rs"),
        example!(template::Template, "template.rs"),
        example!(go::Go, "go.rs"),
        example!(mysql::MySql, "mysql.rs"),
        Differential::read(Subject::of::<Parts>(), include_str!("written.rs")),
    ]
}

/// Those with layout, which the oracle does not know.
pub fn layout_examples() -> Vec<Subject> {
    vec![Subject::of::<litil::Litil>(), Subject::of::<python::Python>(), Subject::of::<Indented>()]
}

/// Grammars with no callbacks and no fields.
pub fn random_grammars() -> Vec<Differential> {
    let grammars = random::all().into_iter();
    grammars
        .map(|(subject, family, seed)| Differential::new(subject, family.grammar(seed)))
        .collect()
}

/// Grammars of one rule, whose fields take its named groups.
pub fn capturing_grammars() -> Vec<CaptureCheck> {
    random::capturing()
        .into_iter()
        .map(|(subject, seed)| CaptureCheck::new(subject, seed))
        .collect()
}

/// The token lists of the random grammars, and of written ones whose tokens borrow nothing.
pub fn lists() -> Vec<Lists> {
    let examples = [
        Lists::of::<c::C>(),
        Lists::of::<go::Go>(),
        Lists::of::<mysql::MySql>(),
        Lists::of::<python::Python>(),
        Lists::of::<rust::Rust>(),
        Lists::of::<sql::Sql>(),
        Lists::of::<Parts>(),
        Lists::of::<Indented>(),
    ];
    examples.into_iter().chain(random::lists()).collect()
}

/// A fuzzer's input: a byte that picks the lexer, a byte that seeds cuts and bumps, and the text.
pub struct Case<'a> {
    pub choice: usize,
    pub seed: u64,
    pub bytes: &'a [u8],
}

impl<'a> Case<'a> {
    pub fn new(data: &'a [u8]) -> Option<Self> {
        let (&[choice, seed], bytes) = data.split_first_chunk()?;
        Some(Self { choice: choice.into(), seed: seed.into(), bytes })
    }

    /// The bytes, mended if `subject` takes text. They are in an allocation of their own, so that
    /// the sanitizer sees a read past either end.
    pub fn input_for(&self, subject: &Subject) -> Box<[u8]> {
        self.input(subject.is_text)
    }

    /// As [`input_for`](Self::input_for), for a grammar that takes text or one that does not.
    pub fn input(&self, is_text: bool) -> Box<[u8]> {
        match is_text.then(|| String::from_utf8_lossy(self.bytes)) {
            Some(Cow::Owned(mended)) => mended.into_bytes().into(),
            _ => self.bytes.into(),
        }
    }
}

//! The lexers that the targets try, and how a fuzzer's bytes choose among them.

use std::borrow::Cow;

use maxmunch_examples::{c, go, json, litil, msl, mysql, python, rust, sql, template};
use maxmunch_tests::{CaptureCheck, Differential, Subject};

mod random {
    use maxmunch_oracle::Family;
    use maxmunch_tests::Subject;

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

/// The example languages that the oracle can read.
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
    ]
}

/// The example languages with layout, which the oracle does not know.
pub fn layout_examples() -> Vec<Subject> {
    vec![Subject::of::<litil::Litil>(), Subject::of::<python::Python>()]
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
        match subject.is_text.then(|| String::from_utf8_lossy(self.bytes)) {
            Some(Cow::Owned(mended)) => mended.into_bytes().into(),
            _ => self.bytes.into(),
        }
    }
}

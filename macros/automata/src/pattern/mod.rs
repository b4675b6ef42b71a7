//! From the text of a pattern to a tree over sets of characters.

mod ascii_case;
mod budget;
mod captures;
mod closer;
mod error;
mod logos;
mod look_ahead;
mod lower;
mod node;
mod subpattern;
mod words;

use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange, Hir};

pub use captures::{Occurrences, Offset};
pub use closer::{AroundTag, CloserPattern};
pub use error::{PatternError, Problem, excerpt, printable};
pub use look_ahead::LookAhead;
pub use node::{CharSet, Look, Node, Side};
pub use words::{Letter, words};

use crate::collecting::CollectVec;
use crate::ids::{Interner, SetId};
use budget::{Budget, Flags};
use subpattern::Subpatterns;

/// How deeply groups, classes and repetitions may nest, subpatterns included.
pub const NESTING_LIMIT: u32 = 250;

#[derive(Clone, PartialEq, Eq)]
pub enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Exact,
    Ignored,
    AsciiIgnored,
}

impl Text {
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Str(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }

    /// As a regex. In a byte string, bytes that are not ASCII stand for themselves.
    pub fn regex(&self) -> String {
        let escape = |&byte: &u8| match byte {
            0..0x80 => char::from(byte).to_string(),
            _ => format!("\\x{byte:02X}"),
        };
        match self {
            Self::Str(text) => text.clone(),
            Self::Bytes(bytes) => bytes.iter().map(escape).collect(),
        }
    }

    /// The encoded spellings of each character of a literal.
    pub fn spellings(&self, case: Case) -> Vec<Vec<Vec<u8>>> {
        match self {
            Self::Str(text) => {
                let encode = |letter: char| letter.to_string().into_bytes();
                text.chars()
                    .map(|it| case.spellings(it).into_iter().map(encode).collect_vec())
                    .collect_vec()
            }
            Self::Bytes(bytes) => {
                let case = if case == Case::Exact { case } else { Case::AsciiIgnored };
                let spellings = |&byte: &u8| case.spellings(byte.into()).into_iter();
                bytes
                    .iter()
                    .map(|byte| spellings(byte).map(|it| vec![it as u8]).collect_vec())
                    .collect_vec()
            }
        }
    }
}

impl Case {
    /// The characters that match `letter`, in order.
    fn spellings(self, letter: char) -> Vec<char> {
        let (upper, lower) = (letter.to_ascii_uppercase(), letter.to_ascii_lowercase());
        match self {
            // The tables are slow, and in ASCII only these two letters need them.
            Self::Ignored if !letter.is_ascii() || matches!(lower, 'k' | 's') => {
                let mut class = ClassUnicode::new([ClassUnicodeRange::new(letter, letter)]);
                class.case_fold_simple();
                class.iter().flat_map(|range| range.start()..=range.end()).collect_vec()
            }
            Self::Ignored | Self::AsciiIgnored if upper != lower => vec![upper, lower],
            _ => vec![letter],
        }
    }
}

/// Compiles the patterns of one grammar. In a byte grammar, the "characters" are bytes.
pub struct Compiler {
    is_text: bool,
    sets: Interner<CharSet>,
    look_aheads: Vec<LookAhead>,
    subpatterns: Subpatterns,
    budget: Budget,
}

impl Compiler {
    /// The more states the automaton may have, the more work its patterns may take.
    pub fn new(is_text: bool, max_states: usize) -> Self {
        let budget = Budget::new(is_text, max_states);
        Self {
            is_text,
            sets: Interner::default(),
            look_aheads: Vec::new(),
            subpatterns: Subpatterns::default(),
            budget,
        }
    }

    /// What the patterns refer to by their ids.
    pub fn finish(self) -> (Vec<CharSet>, Vec<LookAhead>) {
        (self.sets.values, self.look_aheads)
    }

    /// Indexed by [`SetId`].
    pub fn sets(&self) -> &[CharSet] {
        &self.sets.values
    }

    pub fn set(&mut self, set: &CharSet) -> SetId {
        SetId::new(self.sets.intern(set))
    }

    /// Returns the mistakes, each with the index of its subpattern.
    pub fn define(&mut self, subpatterns: &[(String, &Text)]) -> Vec<(usize, PatternError)> {
        let mistakes;
        (self.subpatterns, mistakes) = Subpatterns::new(subpatterns, &self.budget);
        mistakes
    }

    pub fn literal(&mut self, text: &Text, case: Case) -> Result<Node, PatternError> {
        let mut parts = Vec::new();
        match text {
            Text::Str(text) => {
                for letter in text.chars() {
                    let ranges = case.spellings(letter).into_iter().map(|it| (it, it));
                    parts.push(self.characters(ranges));
                }
            }
            Text::Bytes(bytes) if self.is_text => {
                let text = String::from_utf8(bytes.clone()).map_err(|_| Problem::InvalidUtf8)?;
                let case = if case == Case::Exact { case } else { Case::AsciiIgnored };
                return self.literal(&Text::Str(text), case);
            }
            Text::Bytes(_) => {
                for spellings in text.spellings(case) {
                    let codes = spellings.iter().map(|bytes| (bytes[0].into(), bytes[0].into()));
                    parts.push(Node::Set(self.set(&CharSet::new(codes))));
                }
            }
        }
        Ok(Node::Concat(parts))
    }

    pub fn regex(&mut self, text: &Text, case: Case) -> Result<Node, PatternError> {
        let hir = self.translate(text, case, matches!(text, Text::Str(_)))?;
        self.lower(&hir)
    }

    fn translate(&self, text: &Text, case: Case, unicode: bool) -> Result<Hir, PatternError> {
        let source = text.regex();
        let (mut ast, references) = self.subpatterns.parse(&source, &self.budget)?;
        self.budget.spend_on(&ast, Flags { unicode, folds: case == Case::Ignored })?;
        if case == Case::AsciiIgnored {
            ascii_case::fold(&mut ast);
        }
        let mut translator = TranslatorBuilder::new();
        translator.utf8(self.is_text).unicode(unicode).case_insensitive(case == Case::Ignored);
        translator.build().translate(&source, &ast).map_err(|error| {
            if references == 0 {
                return PatternError::from(&error);
            }
            // The place could be one in a subpattern's text.
            let own = subpattern::hollow(&source)
                .and_then(|ast| translator.build().translate(&source, &ast).err());
            own.map_or_else(
                || PatternError::from(&error).problem.into(),
                |own| PatternError::from(&own),
            )
        })
    }
}

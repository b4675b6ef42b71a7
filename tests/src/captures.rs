//! Holding the fields of a compiled lexer against the groups that regex-automata finds.

use maxmunch_oracle::{Captures, Capturing};

use crate::differential::Differential;
use crate::seen::assert_same;
use crate::subject::Subject;

/// The lexer of a [`Capturing`], and the oracles for its tokens and their groups.
pub struct CaptureCheck {
    /// The lexer, and the oracle for its tokens.
    pub differential: Differential,
    groups: Vec<String>,
    captures: Captures,
}

impl CaptureCheck {
    /// `subject` must be the lexer of `Capturing::new(seed)`.
    pub fn new(subject: Subject, seed: u64) -> Self {
        let Capturing { grammar, groups } = Capturing::new(seed);
        let captures = Captures::new(&grammar.rules[0]).expect("the oracle takes the rule");
        Self { differential: Differential::new(subject, grammar), groups, captures }
    }

    /// An input with many matches.
    pub fn input(&self, seed: u64) -> Vec<u8> {
        self.differential.inputs.generate(seed, 120)
    }

    /// Checks whole input and streams, and returns the number of tokens.
    #[track_caller]
    pub fn check(&self, input: &[u8], seed: u64) -> usize {
        let Differential { subject, grammar, .. } = &self.differential;
        self.differential.check(input);
        let bom = if subject.is_text && input.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
        let (text, mut got, mut expected) = (&input[bom..], Vec::new(), Vec::new());
        for seen in subject.lex(input, seed).into_iter().filter(|seen| seen.name() == "Parts") {
            let field = |name: &String| {
                let place =
                    self.captures.get(name, text, seen.span.start - bom..seen.span.end - bom);
                format!("{name}: {:?}", place.map(|place| &text[place]))
            };
            let fields: Vec<String> = self.groups.iter().map(field).collect();
            expected.push(format!("Parts {{ {} }}", fields.join(", ")));
            got.push(seen.kind);
        }
        assert_same(&got, &expected, input, grammar);
        got.len()
    }
}

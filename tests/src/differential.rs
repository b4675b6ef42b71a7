//! Holding a compiled lexer against the oracle.

use fastrand::Rng;
use maxmunch::Span;
use maxmunch_oracle::{Grammar, Inputs, Lexeme, Oracle, Verdict};

use crate::{Seen, Subject, assert_same, damage};

/// A compiled lexer and the oracle for its grammar. The grammar's callbacks, if any, must not
/// change which tokens come out.
pub struct Differential {
    /// The compiled lexer.
    pub subject: Subject,
    /// Its rules.
    pub grammar: Grammar,
    /// The oracle for them.
    pub oracle: Oracle,
    /// Inputs that fit them.
    pub inputs: Inputs,
}

type Named = Vec<(String, Span)>;

fn named(all: &[Seen]) -> Named {
    all.iter().map(|seen| (seen.name().into(), seen.span.clone())).collect()
}

impl Differential {
    /// `grammar` must be that of `subject`.
    pub fn new(mut subject: Subject, grammar: Grammar) -> Self {
        subject.keeps_bom = grammar.keeps_bom;
        Self {
            subject,
            oracle: Oracle::new(&grammar).expect("the oracle takes the grammar"),
            inputs: Inputs::new(&grammar).expect("the oracle takes the grammar"),
            grammar,
        }
    }

    /// Reads the grammar of `subject` from `source`, the file in which it is declared.
    pub fn read(subject: Subject, source: &str) -> Self {
        let path = subject.name.split('<').next().unwrap_or_default();
        let name = path.rsplit("::").next().unwrap_or_default();
        Self::new(subject, Grammar::read(source, name).expect("the source holds the enum"))
    }

    fn expected(&self, lexemes: Vec<Lexeme>) -> Named {
        let name = |kind| match kind {
            Ok(code) => self.grammar.variants[usize::from(code)].clone(),
            Err(fault) => format!("!{fault:?}"),
        };
        lexemes.into_iter().map(|(kind, span): Lexeme| (name(kind), span)).collect()
    }

    #[track_caller]
    fn assert_agree(&self, got: &[Seen], expected: Vec<Lexeme>, input: &[u8], how: &str) {
        let (got, expected, name) = (named(got), self.expected(expected), self.subject.name);
        assert_same(&got, &expected, input, format_args!("{name}, {how}\n{}", self.grammar));
    }

    /// Checks whole input.
    #[track_caller]
    pub fn check(&self, input: &[u8]) {
        self.assert_agree(&self.subject.whole(input), self.oracle.lex(input), input, "whole");
    }

    /// Checks whole input, positions and streams.
    #[track_caller]
    pub fn check_streams(&self, input: &[u8], seed: u64) {
        self.check(input);
        self.subject.lex(input, seed);
    }

    /// Checks `input` with its first and last `count` bytes dropped one by one, which puts its
    /// tokens at every alignment and at the very end.
    #[track_caller]
    pub fn check_shifted(&self, input: &[u8], count: usize) {
        for shift in 0..count.min(input.len() / 2) {
            let start = self.boundary(input, shift);
            self.check(&input[start..self.boundary(input, input.len() - shift)]);
        }
    }

    /// The first place from `at` on that is not inside a character.
    pub fn boundary(&self, input: &[u8], at: usize) -> usize {
        let is_inside = |&at: &usize| self.subject.is_text && input[at] & 0xC0 == 0x80;
        (at..input.len()).find(|at| !is_inside(at)).unwrap_or(input.len())
    }

    /// Checks that lexing goes on rightly after a `bump` of some tokens.
    #[track_caller]
    pub fn check_bumps(&self, input: &[u8], seed: u64) {
        let bumped_end = |end: usize| {
            let rng = &mut Rng::with_seed(seed ^ (end as u64) << 32);
            self.boundary(input, end + [0, 0, 0, 0, 0, 0, 1, 1, 2, 5, 70][rng.usize(..11)])
        };
        let mut grammar = self.grammar.clone();
        grammar.rules.iter_mut().for_each(|rule| rule.has_callback = true);
        let oracle = Oracle::new(&grammar).expect("the oracle takes the grammar");
        let expected = oracle.lex_with(input, |_, Verdict { kind, span }| {
            if matches!(kind, Ok(Some(_))) {
                span.end = bumped_end(span.end);
            }
        });
        let error = grammar.error.map(|code| grammar.variants[usize::from(code)].as_str());
        let got = (self.subject.bumping)(input, &|seen| {
            let is_error = seen.kind.starts_with('!') || Some(seen.name()) == error;
            if is_error { 0 } else { bumped_end(seen.span.end) - seen.span.end }
        });
        self.assert_agree(&got, expected, input, &format!("bumped, seed {seed}"));
    }

    /// Checks that a feed holds back no token that is certain.
    #[track_caller]
    pub fn check_promptness(&self, input: &[u8]) {
        let (mut feed, mut seen, mut fed) = ((self.subject.feed)(), Vec::new(), 0);
        while fed < input.len() {
            let end = self.boundary(input, fed + 1);
            feed.supply(Some(&input[fed..end]), &mut seen);
            fed = end;
            let certain = self.oracle.certain(&input[..fed]);
            let delivered = &seen[..certain.len().min(seen.len())];
            self.assert_agree(delivered, certain, &input[..fed], "delivered so far");
        }
    }

    /// Checks that each sequence of bytes that is not UTF-8 is reported once, wherever the cuts fall,
    /// unless it is in a match that an earlier one has spoilt or in a group that never ends.
    #[track_caller]
    pub fn check_invalid_bytes(&self, input: &[u8], seed: u64) {
        let damaged = damage(input, &mut Rng::with_seed(seed));
        let all = self.subject.streamed(&damaged, seed);
        if !self.subject.is_text || self.grammar.error.is_some() {
            return;
        }
        let (mut expected, mut offset) = (Vec::<Span>::new(), 0);
        for chunk in damaged.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()) {
            let start = offset + chunk.valid().len();
            offset = start + chunk.invalid().len();
            let is_excused = all.iter().rfind(|seen| seen.span.start < start).is_some_and(|seen| {
                let is_reported = all.iter().any(|other| other.span.start == start);
                match seen.name() {
                    "!InvalidUtf8" => !is_reported,
                    name => matches!(name, "!Unterminated" | "!TooDeep") && seen.span.end > start,
                }
            });
            expected.extend((!is_excused).then_some(start..offset));
        }
        let invalid = all.iter().filter(|seen| seen.kind == "!InvalidUtf8");
        let reported: Vec<Span> = invalid.map(|seen| seen.span.clone()).collect();
        assert_same(&reported, &expected, &damaged, &self.grammar);
    }

    /// Runs every check on inputs made from `seed`.
    #[track_caller]
    pub fn check_all(&self, seed: u64) {
        let len = Rng::with_seed(seed).usize(100..400);
        let (long, short) =
            (self.inputs.generate(seed, len), self.inputs.generate(!seed, len / 10));
        self.check_streams(&long, seed);
        self.check_streams(&short, seed);
        self.check_bumps(&long, seed);
        self.check_invalid_bytes(&long, seed);
        if self.grammar.error.is_none() {
            self.subject.check_limit(&long, seed);
        }
        self.check_promptness(&short);
    }
}

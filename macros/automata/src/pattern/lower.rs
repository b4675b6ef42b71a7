//! From regex-syntax's tree to ours. Recursion is bounded by the limit on nesting.

use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

use super::{Case, CharSet, Compiler, Look, Node, PatternError, Problem, Side, Text};
use crate::collecting::{CollectVec, PushAll};

impl Compiler {
    pub(super) fn lower(&mut self, hir: &Hir) -> Result<Node, PatternError> {
        let mut each =
            |parts: &[Hir]| parts.iter().map(|it| self.lower(it)).collect::<Result<_, _>>();
        Ok(match hir.kind() {
            HirKind::Empty => Node::Concat(Vec::new()),
            HirKind::Concat(parts) => Node::Concat(each(parts)?),
            HirKind::Alternation(choices) => Node::Either(each(choices)?),
            HirKind::Literal(literal) => {
                self.literal(&Text::Bytes(literal.0.to_vec()), Case::Exact)?
            }
            HirKind::Class(Class::Unicode(class)) => {
                self.characters(class.iter().map(|range| (range.start(), range.end())))
            }
            HirKind::Class(Class::Bytes(class)) => {
                let ranges = class.iter().map(|range| (range.start().into(), range.end().into()));
                Node::Set(self.set(&CharSet::new(ranges)))
            }
            HirKind::Look(look) => self.anchor(*look)?,
            HirKind::Capture(hir::Capture { name: Some(name), sub, .. }) => {
                Node::Capture { name: name.to_string(), body: Box::new(self.lower(sub)?) }
            }
            HirKind::Capture(capture) => self.lower(&capture.sub)?,
            HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
                let body = Box::new(self.lower(sub)?);
                Node::Repeat { body, min: *min, max: *max, greedy: *greedy }
            }
        })
    }

    /// One character out of `ranges`; in a byte grammar, its UTF-8.
    pub(super) fn characters(&mut self, ranges: impl Iterator<Item = (char, char)>) -> Node {
        if self.is_text {
            let codes = ranges.map(|(low, high)| (low.into(), high.into()));
            return Node::Set(self.set(&CharSet::new(codes)));
        }
        let (mut ascii, mut choices) = (Vec::new(), Vec::new());
        for sequence in ranges.flat_map(|(low, high)| Utf8Sequences::new(low, high)) {
            let ranges = sequence.as_slice().iter().map(|it| (it.start.into(), it.end.into()));
            if matches!(sequence, Utf8Sequence::One(_)) {
                ascii.push_all(ranges);
            } else {
                let bytes = ranges.map(|range| Node::Set(self.set(&CharSet::new([range]))));
                choices.push(Node::Concat(bytes.collect_vec()));
            }
        }
        if !ascii.is_empty() {
            choices.push(Node::Set(self.set(&CharSet::new(ascii))));
        }
        Node::Either(choices)
    }

    /// Spells an anchor or a word boundary as tests of the two neighbouring characters.
    fn anchor(&mut self, look: hir::Look) -> Result<Node, PatternError> {
        use hir::Look::*;
        let (behind, ahead) = (Side::Behind, Side::Ahead);
        let everything = CharSet::everything(self.is_text);
        let (feed, ret) = (CharSet::only(b'\n'.into()), CharSet::only(b'\r'.into()));
        let (no_feed, no_ret) = (everything.without(&feed), everything.without(&ret));
        let word = &self.word_characters(look)?;
        let word_start = vec![(behind, word, false), (ahead, word, true)];
        let word_end = vec![(behind, word, true), (ahead, word, false)];
        let both = |is_word| vec![(behind, word, is_word), (ahead, word, is_word)];
        let choices = match look {
            Start => vec![vec![(behind, &everything, false)]],
            End => vec![vec![(ahead, &everything, false)]],
            StartLF => vec![vec![(behind, &no_feed, false)]],
            EndLF => vec![vec![(ahead, &no_feed, false)]],
            StartCRLF => vec![
                vec![(behind, &no_feed, false)],
                vec![(behind, &ret, true), (ahead, &feed, false)],
            ],
            EndCRLF => vec![
                vec![(ahead, &no_ret, false)],
                vec![(ahead, &feed, true), (behind, &ret, false)],
            ],
            WordAscii | WordUnicode => vec![word_start, word_end],
            WordAsciiNegate | WordUnicodeNegate => vec![both(true), both(false)],
            WordStartAscii | WordStartUnicode => vec![word_start],
            WordEndAscii | WordEndUnicode => vec![word_end],
            WordStartHalfAscii | WordStartHalfUnicode => vec![vec![(behind, word, false)]],
            WordEndHalfAscii | WordEndHalfUnicode => vec![vec![(ahead, word, false)]],
        };
        let mut test = |(side, set, is_member): (Side, &CharSet, bool)| {
            Node::Look(Look { side, set: self.set(set), negated: !is_member })
        };
        let all = |tests: Vec<_>| Node::Concat(tests.into_iter().map(&mut test).collect_vec());
        Ok(Node::Either(choices.into_iter().map(all).collect_vec()))
    }

    fn word_characters(&self, look: hir::Look) -> Result<CharSet, PatternError> {
        let is_unicode = hir::LookSet::singleton(look).contains_word_unicode();
        if is_unicode && !self.is_text {
            return Err(Problem::UnicodeBoundaryInBytes.into());
        }
        let class = self.translate(&Text::Str(r"\w".to_owned()), Case::Exact, is_unicode)?;
        Ok(self.one_character(&class).unwrap_or_else(|| CharSet::new([])))
    }
}

//! The named groups of a token, as the regex crate finds them when anchored at both ends.

use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::nfa::thompson::{self, NFA};
use regex_automata::{Anchored, Input};
use regex_syntax::hir::{Capture, Dot, Hir, HirKind, Look, Repetition};

use crate::Error;
use crate::grammar::Rule;

/// Finds the groups in the matches of one rule.
pub struct Captures {
    /// By how many bytes they take after the match, so that anchors see the next character.
    searchers: Vec<PikeVM>,
}

impl Captures {
    /// Fails if the rule's pattern is not valid.
    pub fn new(rule: &Rule) -> Result<Self, Error> {
        let hir = renumbered(&rule.hir()?, &mut 0);
        let searcher = |bytes: u32| {
            let sub = Box::new(Hir::dot(Dot::AnyByte));
            let next = Repetition { min: bytes, max: Some(bytes), greedy: true, sub };
            let hir = Hir::concat(vec![hir.clone(), Hir::repetition(next), Hir::look(Look::End)]);
            let config = thompson::Config::new().utf8(false);
            Ok(PikeVM::new_from_nfa(NFA::compiler().configure(config).build_from_hir(&hir)?)?)
        };
        Ok(Self { searchers: (0..=4).map(searcher).collect::<Result<_, Error>>()? })
    }

    /// The place of the group `name` in the token at `span`, if it takes part. Anchors see the
    /// token's neighbours.
    ///
    /// # Panics
    ///
    /// If the rule does not match the token.
    pub fn get(&self, name: &str, input: &[u8], span: Range<usize>) -> Option<Range<usize>> {
        let seen = input.len().min(span.end + 4);
        let searcher = &self.searchers[seen - span.end];
        let search = Input::new(&input[..seen]).range(span.start..).anchored(Anchored::Yes);
        let mut captures = searcher.create_captures();
        searcher.search(&mut searcher.create_cache(), &search, &mut captures);
        assert!(captures.is_match(), "the rule does not match {span:?}");
        captures.get_group_by_name(name).map(|found| found.range())
    }
}

/// `hir` with its groups numbered in order, which those of an opener's several patterns are not.
pub(crate) fn renumbered(hir: &Hir, count: &mut u32) -> Hir {
    let mut each = |parts: &[Hir]| parts.iter().map(|part| renumbered(part, count)).collect();
    match hir.kind() {
        HirKind::Concat(parts) => Hir::concat(each(parts)),
        HirKind::Alternation(choices) => Hir::alternation(each(choices)),
        HirKind::Repetition(it) => Hir::repetition(it.with(renumbered(&it.sub, count))),
        HirKind::Capture(Capture { name, sub, .. }) => {
            *count += 1;
            let index = *count;
            Hir::capture(Capture {
                index,
                name: name.clone(),
                sub: Box::new(renumbered(sub, count)),
            })
        }
        _ => hir.clone(),
    }
}

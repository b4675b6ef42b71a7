//! The patterns of `followed_by` and `not_followed_by`.

use std::rc::Rc;

use regex_syntax::hir::{Class, Hir, HirKind};

use super::error::{PatternError, Problem};
use super::node::{CharSet, Look, Node, Side};
use super::{Case, Compiler, Text};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::LookAheadId;

/// In characters. A look-ahead may be run at every position, so time is only linear with a bound.
pub(super) const LONGEST_LOOK_AHEAD: usize = 64;

/// A look-ahead that one character cannot decide.
pub struct LookAhead {
    /// As the user wrote it.
    pub text: String,
    pub pattern: Rc<Node>,
}

impl Compiler {
    /// A test of what follows, which takes no characters.
    pub fn look_ahead(
        &mut self,
        text: &Text,
        case: Case,
        negated: bool,
    ) -> Result<Node, PatternError> {
        let hir = self.translate(text, case, self.is_text && matches!(text, Text::Str(_)))?;
        if let Some(set) = self.one_character(&hir) {
            return Ok(Node::Look(Look { side: Side::Ahead, set: self.set(&set), negated }));
        }
        let pattern = self.lower(&hir)?;
        match pattern.max_len() {
            None => return Err(Problem::UnboundedLookAhead.into()),
            Some(len) if len > LONGEST_LOOK_AHEAD => return Err(Problem::LongLookAhead(len).into()),
            Some(_) => {}
        }
        let mut tests =
            vec![Node::LookAhead { id: LookAheadId::new(self.look_aheads.len()), negated }];
        // Only the empty text can follow at the end of the input, as in `;|$`.
        tests.push_all((pattern.min_len() == 0).then(|| matches_empty(&pattern, negated)));
        self.look_aheads.push(LookAhead { text: text.regex(), pattern: Rc::new(pattern) });
        Ok(if negated { Node::Concat(tests) } else { Node::Either(tests) })
    }

    pub(super) fn one_character(&self, hir: &Hir) -> Option<CharSet> {
        match hir.kind() {
            HirKind::Literal(literal) if self.is_text => {
                let letter: char = std::str::from_utf8(&literal.0).ok()?.parse().ok()?;
                Some(CharSet::only(letter.into()))
            }
            HirKind::Literal(literal) => {
                (literal.0.len() == 1).then(|| CharSet::only(literal.0[0].into()))
            }
            HirKind::Class(Class::Unicode(class)) if self.is_text || class.is_ascii() => {
                Some(CharSet::new(class.iter().map(|it| (it.start().into(), it.end().into()))))
            }
            HirKind::Class(Class::Bytes(class)) => {
                Some(CharSet::new(class.iter().map(|it| (it.start().into(), it.end().into()))))
            }
            HirKind::Capture(capture) => self.one_character(&capture.sub),
            HirKind::Alternation(choices) => {
                let sets: Option<Vec<_>> =
                    choices.iter().map(|it| self.one_character(it)).collect();
                Some(CharSet::new(sets?.iter().flat_map(CharSet::ranges).copied()))
            }
            _ => None,
        }
    }
}

/// Tests of the neighbouring characters that pass where `node` matches the empty text; or, if
/// `negated`, where it does not. A sequence of no tests always passes, and a choice of none fails.
fn matches_empty(node: &Node, negated: bool) -> Node {
    let all = |tests| if negated { Node::Either(tests) } else { Node::Concat(tests) };
    let any = |tests| if negated { Node::Concat(tests) } else { Node::Either(tests) };
    let each = |nodes: &[Node]| nodes.iter().map(|node| matches_empty(node, negated)).collect_vec();
    match node {
        Node::Set(_) | Node::LookAhead { .. } => any(Vec::new()),
        Node::Look(look) => Node::Look(Look { negated: look.negated != negated, ..*look }),
        Node::Concat(parts) => all(each(parts)),
        Node::Either(choices) => any(each(choices)),
        Node::Repeat { min: 0, .. } => all(Vec::new()),
        Node::Repeat { body, .. } | Node::Capture { body, .. } => matches_empty(body, negated),
    }
}

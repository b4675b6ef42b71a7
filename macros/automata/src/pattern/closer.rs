//! The pattern of `end_regex`, cut at its `{}`.
//!
//! The tag is only known at run time, so it cannot be part of a DFA. `^ *{}$|\z` becomes the head
//! `^ *`, the tail `$`, and `\z` for the ways to close without the tag.

use super::{Case, Compiler, Node, PatternError, Text};
use crate::collecting::CollectVec;

/// regex-syntax refuses `{}`, so it is shown this group. The letter tells whether case is folded.
const STAND_IN: &str = "(?<__maxmunch_tag>a)";
const NAME: &str = "__maxmunch_tag";

pub struct CloserPattern {
    /// The matches in which the tag takes no part.
    pub without_tag: Node,
    pub around_tag: Option<AroundTag>,
}

pub struct AroundTag {
    pub head: Node,
    pub tail: Node,
    pub ignores_case: bool,
}

impl Compiler {
    /// `None` if `{}` stands more than once, or in a repetition.
    pub fn closer(
        &mut self,
        text: &Text,
        case: Case,
    ) -> Result<Option<CloserPattern>, PatternError> {
        let source = text.regex();
        let parts = split_at_markers(&source);
        let joined = |filler: &str| match text {
            Text::Str(_) => Text::Str(parts.join(filler)),
            Text::Bytes(_) => Text::Bytes(parts.join(filler).into_bytes()),
        };
        // With a filler as long as `{}`, a mistake is shown at the right place.
        let mut pattern = self.regex(&joined("()"), case)?;
        match parts.len() {
            1 => {}
            2 => pattern = self.regex(&joined(STAND_IN), case).map_err(|it| it.problem)?,
            _ => return Ok(None),
        }
        Ok(self.split(&pattern))
    }

    fn split(&self, node: &Node) -> Option<CloserPattern> {
        if !has_tag(node) {
            return Some(CloserPattern { without_tag: node.clone(), around_tag: None });
        }
        let (empty, never) = (Node::Concat(Vec::new()), Node::Either(Vec::new()));
        match node {
            Node::Capture { name, body } if name == NAME => {
                let mut ignores_case = false;
                body.visit(&mut |node| {
                    let is_folded = |set: usize| self.sets()[set].ranges().len() > 1;
                    ignores_case |= matches!(node, Node::Set(set) if is_folded(set.index()));
                });
                let around = AroundTag { head: empty.clone(), tail: empty, ignores_case };
                Some(CloserPattern { without_tag: never, around_tag: Some(around) })
            }
            Node::Capture { body, .. } | Node::Repeat { body, min: 1, max: Some(1), .. } => {
                self.split(body)
            }
            Node::Repeat { body, max: Some(1), .. } => {
                self.split(&Node::Either(vec![(**body).clone(), empty]))
            }
            Node::Either(choices) => {
                let (at, mut choices) = (choices.iter().position(has_tag)?, choices.clone());
                let CloserPattern { without_tag, around_tag } = self.split(&choices[at])?;
                choices[at] = without_tag;
                Some(CloserPattern { without_tag: Node::Either(choices), around_tag })
            }
            Node::Concat(parts) => {
                let at = parts.iter().position(has_tag)?;
                let inner = self.split(&parts[at])?;
                let (before, after) = (&parts[..at], &parts[at + 1..]);
                let join = |before: &[Node], middle: Node, after: &[Node]| {
                    Node::Concat([before, &[middle], after].concat())
                };
                let AroundTag { head, tail, ignores_case } = inner.around_tag?;
                let (head, tail) = (join(before, head, &[]), join(&[], tail, after));
                Some(CloserPattern {
                    without_tag: join(before, inner.without_tag, after),
                    around_tag: Some(AroundTag { head, tail, ignores_case }),
                })
            }
            _ => None,
        }
    }
}

impl CloserPattern {
    pub fn is_lazy(&self) -> bool {
        self.without_tag.is_lazy()
    }
}

fn has_tag(node: &Node) -> bool {
    let mut has_tag = false;
    node.visit(&mut |node| has_tag |= matches!(node, Node::Capture { name, .. } if name == NAME));
    has_tag
}

/// The text between the `{}`s that are neither escaped nor in a class.
fn split_at_markers(source: &str) -> Vec<&str> {
    let (mut cuts, mut depth, mut at) = (vec![0], 0, 0);
    while at < source.len() {
        at += match source.as_bytes()[at..] {
            [b'\\', ..] => 2,
            // A `]` that comes first in a class is one of its members.
            [b'[', ref rest @ ..] => {
                depth += 1;
                [&b"]"[..], b"^]"]
                    .iter()
                    .find(|it| rest.starts_with(it))
                    .map_or(1, |it| 1 + it.len())
            }
            [b']', ..] if depth > 0 => {
                depth -= 1;
                1
            }
            [b'{', b'}', ..] if depth == 0 => {
                cuts.extend([at, at + 2]);
                2
            }
            _ => 1,
        };
    }
    cuts.push(source.len());
    cuts.chunks(2).map(|ends| &source[ends[0]..ends[1]]).collect_vec()
}

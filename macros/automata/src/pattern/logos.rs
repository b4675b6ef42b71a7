//! Rewriting the patterns that mean something else to logos than to the regex crate.

use super::Node;
use crate::collecting::CollectVec;

impl Node {
    /// Makes greedy each lazy repetition after which nothing has to match, as in `//.*?\n?`.
    ///
    /// Such a repetition would always take its minimum, which no one means. logos reads it as
    /// greedy. `<.*?>` stays lazy.
    pub fn make_tail_greedy(&mut self) {
        match self {
            Self::Set(_) | Self::Look(_) | Self::LookAhead { .. } => {}
            Self::Concat(parts) => {
                let last_needed = parts.iter().rposition(|part| !part.is_optional()).unwrap_or(0);
                parts[last_needed..].iter_mut().for_each(Self::make_tail_greedy);
            }
            Self::Either(choices) => choices.iter_mut().for_each(Self::make_tail_greedy),
            Self::Repeat { body, min, greedy, .. } => {
                *greedy = true;
                // In `(a.*?){2}` the second `a` has to match after the first `.*?`.
                if *min <= 1 || body.is_optional() {
                    body.make_tail_greedy();
                }
            }
            Self::Capture { body, .. } => body.make_tail_greedy(),
        }
    }

    /// Whether it matches the empty string wherever it stands. An anchor does not.
    fn is_optional(&self) -> bool {
        match self {
            Self::Set(_) | Self::Look(_) | Self::LookAhead { .. } => false,
            Self::Concat(parts) => parts.iter().all(Self::is_optional),
            Self::Either(choices) => choices.iter().any(Self::is_optional),
            Self::Repeat { body, min, .. } => *min == 0 || body.is_optional(),
            Self::Capture { body, .. } => body.is_optional(),
        }
    }

    /// All that it matches but the empty string: `a*b?` becomes `aa*b?|b`.
    ///
    /// Up to 0.15 logos accepted rules such as `skip " *"`, and many grammars have one. It had no
    /// anchors then, so a pattern with one is left as it is.
    pub fn without_empty_match(self) -> Self {
        let mut has_anchor = false;
        self.visit(&mut |node| has_anchor |= matches!(node, Self::Look(_)));
        if has_anchor { self } else { self.non_empty() }
    }

    fn non_empty(&self) -> Self {
        match self {
            _ if !self.is_optional() => self.clone(),
            Self::Concat(parts) => non_empty_sequence(parts),
            Self::Either(choices) => {
                Self::Either(choices.iter().map(Self::non_empty).collect_vec())
            }
            Self::Repeat { body, max: Some(1), .. } => body.non_empty(),
            Self::Repeat { body, max, greedy, .. } if *max != Some(0) => {
                let max = max.map(|max| max - 1);
                let rest = Self::Repeat { body: body.clone(), min: 0, max, greedy: *greedy };
                Self::Concat(vec![body.non_empty(), rest])
            }
            Self::Capture { name, body } => {
                Self::Capture { name: name.clone(), body: Box::new(body.non_empty()) }
            }
            _ => NOTHING,
        }
    }
}

/// With no choices, it never matches.
const NOTHING: Node = Node::Either(Vec::new());

/// Every part can be empty, so either the first half takes a character or only the second does.
/// Halving keeps the result small: a choice for each part would make it quadratic.
fn non_empty_sequence(parts: &[Node]) -> Node {
    match parts {
        [] => NOTHING,
        [only] => only.non_empty(),
        _ => {
            let (first, second) = parts.split_at(parts.len() / 2);
            let from_first = vec![non_empty_sequence(first), Node::Concat(second.to_vec())];
            Node::Either(vec![Node::Concat(from_first), non_empty_sequence(second)])
        }
    }
}

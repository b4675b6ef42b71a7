//! A group's opener as a pattern, and the delimiters that the runtime looks for.

use super::from_syntax::Builder;
use super::{Fence, Group};
use crate::pattern::{Case, Node, Text};
use crate::syntax::{self, Literal};

/// What comes before and after `fence`, if that stands in `delimiter` once and not first.
fn around(delimiter: &Literal, fence: &Literal) -> Option<(Text, Text)> {
    let (bytes, fence) = (delimiter.text.bytes(), fence.text.bytes());
    let mut places = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(fence));
    let at = places.next().filter(|&at| at > 0 && places.next().is_none())?;
    Some((Text::Bytes(bytes[..at].to_vec()), Text::Bytes(bytes[at + fence.len()..].to_vec())))
}

impl Builder<'_> {
    pub(super) fn opener(&mut self, group: &syntax::Group, case: Case) -> Option<Node> {
        let start = &group.start;
        let prefix = group.prefix.iter();
        let mut parts: Vec<_> =
            prefix.map(|prefix| self.compile(prefix, |it, text| it.regex(text, case))).collect();
        parts.push(self.compile(start, |compiler, text| {
            let fenced = group.fence.as_ref().and_then(|it| Some((it, around(start, it)?)));
            let Some((fence, (head, tail))) = fenced else { return compiler.literal(text, case) };
            let body = Box::new(compiler.literal(&fence.text, case)?);
            let fences = Node::Repeat { body, min: 0, max: None, greedy: true };
            let (head, tail) = (compiler.literal(&head, case)?, compiler.literal(&tail, case)?);
            Ok(Node::Concat(vec![head, fences, tail]))
        }));
        parts.into_iter().collect::<Option<_>>().map(Node::Concat)
    }

    pub(super) fn group(&mut self, syntax: &syntax::Group, case: Case) -> Option<Group> {
        let syntax::Group { prefix, start, end, escape, fence, nested } = syntax;
        // Without a prefix, an empty `start` is reported as matching the empty string.
        let start_after_prefix = prefix.iter().map(|_| start);
        let mut delimiters = [end].into_iter().chain(escape).chain(fence).chain(start_after_prefix);
        if let Some(empty) = delimiters.find(|it| it.text.bytes().is_empty()) {
            self.errors.at(empty, "a group's delimiters cannot be empty\nhelp: text that runs to the end of the line is a regex: `//.*`");
            return None;
        }
        for delimiter in [end].into_iter().chain(escape) {
            self.compile(delimiter, |compiler, text| compiler.literal(text, case));
        }
        let spellings = |delimiter: &Literal| delimiter.text.spellings(case);
        let mut group = Group {
            end: spellings(end),
            start: nested.then(|| spellings(start)),
            escape: escape.as_ref().map(spellings),
            fence: None,
        };
        if group.start.as_ref().is_some_and(|start| start.starts_with(&group.end)) {
            let message = "this group cannot nest, as its `start` would be read as its `end`\n\
                           help: remove `nested`";
            self.errors.at(end, message);
        } else if group.escape.as_ref().is_some_and(|escape| group.end.starts_with(escape)) {
            let message = "this group could never close, as its `end` begins with its `escape`\n\
                           help: a delimiter that is escaped by doubling needs a regex, such as \
                           `'([^']|'')*'`";
            self.errors.at(end, message);
        }
        let Some(fence) = fence else { return Some(group) };
        match (around(start, fence), around(end, fence)) {
            _ if *nested || case != Case::Exact => {
                self.errors.at(fence, "a group with a `fence` cannot be `nested` or ignore case");
            }
            (Some((_, opener_tail)), Some((closer_head, closer_tail))) => {
                let [text, opener_tail, closer_tail] =
                    [&fence.text, &opener_tail, &closer_tail].map(|it| it.bytes().to_vec());
                group.end = closer_head.spellings(case);
                group.fence = Some(Fence { text, opener_tail, closer_tail });
            }
            _ => {
                let message = "the `fence` must stand once in `start` and once in `end`, after \
                               their first character\nhelp: for `[==[…]==]`, write \
                               `start = \"[=[\", end = \"]=]\", fence = \"=\"`";
                self.errors.at(fence, message);
            }
        }
        Some(group)
    }
}

//! A group's opener as a pattern, and the delimiters that the runtime looks for.

use std::rc::Rc;

use super::Builder;
use crate::collecting::CollectVec;
use crate::pattern::{Case, Node, Text};
use crate::rules::{Goal, Group, Tag, TagPlace};
use crate::syntax::{self, Literal};

/// What stands for the tag in `start` and `end`. It also names the tag's group in the opener's
/// pattern, where no user's name can clash with it.
const TAG: &str = "{}";

/// What comes before and after `marker`, if that stands in `delimiter` just once.
fn around(delimiter: &Literal, marker: &[u8]) -> Option<(Text, Text)> {
    let bytes = delimiter.text.bytes();
    let mut places = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(marker));
    let at = places.next().filter(|_| places.next().is_none())?;
    let part = |bytes: &[u8]| match (&delimiter.text, std::str::from_utf8(bytes)) {
        (Text::Str(_), Ok(text)) => Text::Str(text.to_owned()),
        _ => Text::Bytes(bytes.to_vec()),
    };
    Some((part(&bytes[..at]), part(&bytes[at + marker.len()..])))
}

/// A fence may be left out, so something has to come before it.
fn around_fence(delimiter: &Literal, fence: &Literal) -> Option<(Text, Text)> {
    around(delimiter, fence.text.bytes()).filter(|(head, _)| !head.bytes().is_empty())
}

/// The pattern of the tag in `opener`.
pub(super) fn tag_pattern(opener: &Node) -> Option<Node> {
    let mut pattern = None;
    opener.visit(&mut |node| match node {
        Node::Capture { name, body } if name == TAG => pattern = Some((**body).clone()),
        _ => {}
    });
    pattern
}

impl Builder<'_> {
    pub(super) fn opener(&mut self, group: &syntax::Group, case: Case) -> Option<Node> {
        let start = &group.start;
        let mut regex = |literal| self.compile(literal, |it, text| it.regex(text, case));
        let mut parts: Vec<_> = group.prefix.iter().map(&mut regex).collect_vec();
        let tag = match &group.tag {
            Some(tag) => Some(regex(tag)?),
            None => None,
        };
        parts.push(self.compile(start, |compiler, text| {
            let (middle, (head, tail)) = if let Some(tag) = tag
                && let Some(ends) = around(start, TAG.as_bytes())
            {
                (Node::Capture { name: TAG.to_owned(), body: Box::new(tag) }, ends)
            } else if let Some(fence) = &group.fence
                && let Some(ends) = around_fence(start, fence)
            {
                let body = Box::new(compiler.literal(&fence.text, case)?);
                (Node::Repeat { body, min: 0, max: None, greedy: true }, ends)
            } else {
                return compiler.literal(text, case);
            };
            let (head, tail) = (compiler.literal(&head, case)?, compiler.literal(&tail, case)?);
            Ok(Node::Concat(vec![head, middle, tail]))
        }));
        parts.into_iter().collect::<Option<_>>().map(Node::Concat)
    }

    /// `opener` is the pattern of the rule at `origin`, unless that has a mistake.
    pub(super) fn group(
        &mut self,
        syntax: &syntax::Group,
        case: Case,
        origin: usize,
        opener: Option<&Node>,
    ) -> Option<Group> {
        let syntax::Group { prefix, start, end, escape, fence, tag, .. } = syntax;
        // Without a prefix, an empty `start` is reported as matching the empty string.
        let start_after_prefix = prefix.iter().map(|_| start);
        let mut delimiters = [end].into_iter().chain(escape).chain(fence).chain(start_after_prefix);
        if let Some(empty) = delimiters.find(|it| it.text.bytes().is_empty()) {
            let message = "a group's delimiters cannot be empty\nhelp: text that runs to the end \
                           of the line is a regex: `//.*`";
            self.errors.at(empty, message);
            return None;
        }
        for delimiter in [end].into_iter().filter(|_| !syntax.ends_with_regex).chain(escape) {
            self.compile(delimiter, |compiler, text| compiler.literal(text, case));
        }
        let spellings = |delimiter: &Literal| delimiter.text.spellings(case);
        let mut group = Group {
            end: spellings(end),
            end_pattern: None,
            start: syntax.nested.then(|| spellings(start)),
            escape: escape.as_ref().map(spellings),
            tag: None,
            doubled: syntax.doubled,
            multiline: syntax.multiline,
            unclosed: None,
        };
        if syntax.ends_with_regex {
            return self.with_end_pattern(group, syntax, case, origin, opener);
        }
        let (place, (closer_head, closer_tail)) = match (tag, fence) {
            (Some(tag), _) => self.tag(syntax, tag, origin, opener?)?,
            (None, Some(fence)) => self.fence(syntax, fence, case)?,
            (None, None) => {
                self.check_closes(&group, end);
                return Some(group);
            }
        };
        group.end = closer_head.spellings(case);
        group.tag = Some(Tag { place, closer_tail: closer_tail.spellings(case) });
        self.check_closes(&Group { end: spellings(end), ..group.clone() }, end);
        Some(group)
    }

    fn check_closes(&mut self, group: &Group, end: &Literal) {
        if group.start.as_ref().is_some_and(|start| start.starts_with(&group.end)) {
            let message = "this group cannot nest, as its `start` would be read as its `end`\n\
                           help: remove `nested`";
            self.errors.at(end, message);
        } else if group.escape.as_ref().is_some_and(|escape| group.end.starts_with(escape)) {
            let message = "this group could never close, as its `end` begins with its `escape`\n\
                           help: if the closer is escaped by writing it twice, replace `escape` \
                           with `doubled = true`";
            self.errors.at(end, message);
        }
    }

    /// Where the fences are in the opener, and what the closer has around them.
    fn fence(
        &mut self,
        syntax: &syntax::Group,
        fence: &Literal,
        case: Case,
    ) -> Option<(TagPlace, (Text, Text))> {
        let message = match (around_fence(&syntax.start, fence), around_fence(&syntax.end, fence)) {
            _ if syntax.nested || case != Case::Exact => {
                "a group with a `fence` cannot be `nested` or ignore case"
            }
            (Some((_, opener_tail)), Some(closer)) => {
                let [fence, opener_tail] =
                    [&fence.text, &opener_tail].map(|it| it.bytes().to_vec());
                return Some((TagPlace::Fences { fence, opener_tail }, closer));
            }
            _ => {
                "the `fence` must stand once in `start` and once in `end`, after their first \
                 character\nhelp: for `[==[…]==]`, write `start = \"[=[\", end = \"]=]\", \
                 fence = \"=\"`"
            }
        };
        self.errors.at(fence, message);
        None
    }

    pub(super) fn tag_place(&mut self, origin: usize, opener: &Node) -> TagPlace {
        TagPlace::Group(self.locate(origin, &Rc::new(opener.clone()), Goal::Tag(TAG.to_owned())))
    }

    /// Where the tag is in the opener, and what the closer has around it.
    fn tag(
        &mut self,
        syntax: &syntax::Group,
        tag: &Literal,
        origin: usize,
        opener: &Node,
    ) -> Option<(TagPlace, (Text, Text))> {
        let may_be_empty = tag_pattern(opener).is_some_and(|tag| tag.min_len() == 0);
        let [in_start, in_end] = [&syntax.start, &syntax.end].map(|it| around(it, TAG.as_bytes()));
        let message = match (in_start, in_end) {
            _ if syntax.fence.is_some() => {
                "a group cannot have both a `tag` and a `fence`\nhelp: remove `fence`; a `tag` \
                 such as `\"=*\"` repeats text too"
            }
            _ if syntax.nested => {
                "a group with a `tag` cannot be `nested`, as each inner opener would have a tag \
                 to remember\nhelp: remove `nested`; delimiters with another tag are plain text"
            }
            _ if may_be_empty && syntax.end.text.bytes() == TAG.as_bytes() => {
                "this `tag` can be empty, and then so is the group's `end`\nhelp: make it take at \
                 least one character"
            }
            (Some(_), Some(closer)) => return Some((self.tag_place(origin, opener), closer)),
            _ => {
                "with a `tag`, `{}` must stand once in `start` and once in `end`\nhelp: for \
                 `$a$…$a$`, write `start = \"${}$\", end = \"${}$\", tag = \"[a-z]*\"`"
            }
        };
        self.errors.at(tag, message);
        None
    }
}

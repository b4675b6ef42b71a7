//! `end_regex`: a group whose closer is a pattern.

use std::rc::Rc;

use super::Builder;
use super::group::tag_pattern;
use crate::collecting::PushAll;
use crate::pattern::{AroundTag, Case, CharSet, CloserPattern, Node};
use crate::rules::{Closer, Goal, Group, Tag};
use crate::syntax;

impl Builder<'_> {
    /// Gives `group`, which has its other options, the closer.
    pub(super) fn with_end_pattern(
        &mut self,
        mut group: Group,
        syntax: &syntax::Group,
        case: Case,
        origin: usize,
        opener: Option<&Node>,
    ) -> Option<Group> {
        let CloserPattern { without_tag, around_tag } = self.end_pattern(syntax, case)?;
        let tag = opener.and_then(tag_pattern);
        if let Some(literal) = &syntax.tag {
            if tag.is_none() && opener.is_some() {
                let message = "with a `tag`, `{}` must stand once in `start`\nhelp: for a \
                               here-document, write `start = \"<<{}\"`";
                self.errors.at(literal, message);
            }
            tag.as_ref()?;
            group.tag =
                Some(Tag { place: self.tag_place(origin, opener?), closer_tail: Vec::new() });
        }
        let closer = Closer {
            tag_characters: self.characters(tag.as_ref(), around_tag.as_ref()),
            tag_may_be_empty: tag.is_some_and(|tag| tag.min_len() == 0),
            around_tag,
            escape: group.escape.clone(),
            multiline: group.multiline,
        };
        let search = self.search(origin, &Rc::new(without_tag), Goal::Closer(Box::new(closer)));
        Some(Group { end: Vec::new(), end_pattern: Some(search), ..group })
    }

    fn end_pattern(&mut self, syntax: &syntax::Group, case: Case) -> Option<CloserPattern> {
        let pattern = self.compile(&syntax.end, |compiler, text| compiler.closer(text, case))?;
        let message = match pattern {
            _ if syntax.nested || syntax.doubled || syntax.fence.is_some() => {
                "a group with `end_regex` cannot be `nested` or `doubled`, or have a `fence`\n\
                 help: these need a fixed `end`; in place of a `fence`, a `tag` repeats text too"
            }
            None => {
                "`{}` can stand only once in `end_regex`, and cannot be repeated\n\
                 note: each further tag would multiply the ways to read a closer"
            }
            Some(pattern) if pattern.is_lazy() => {
                "a closer takes its longest match, so `end_regex` cannot be lazy\n\
                 help: remove the `?`, and leave out of the repetition what should end it"
            }
            Some(CloserPattern { around_tag: Some(_), .. }) if syntax.tag.is_none() => {
                "`{}` stands for the opener's tag, but this group has no `tag`\n\
                 help: give it one, or write `\\{\\}` for the braces themselves"
            }
            Some(pattern) => return Some(pattern),
        };
        self.errors.at(&syntax.end, message);
        None
    }

    /// All that can match a character of the tag, in the closer.
    fn characters(&self, tag: Option<&Node>, around: Option<&AroundTag>) -> CharSet {
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        if let Some(tag) = tag {
            tag.visit(&mut |node| {
                if let Node::Set(set) = node {
                    ranges.extend_from_slice(self.compiler.sets()[set.index()].ranges());
                }
            });
        }
        let set = CharSet::new(ranges.clone());
        if around.is_some_and(|it| it.ignores_case) {
            let letters = (b'A'..=b'Z').chain(b'a'..=b'z').map(u32::from);
            let members = letters.filter(|&it| CharSet::only(it).without(&set).ranges().is_empty());
            ranges.push_all(members.map(|letter| (letter ^ 0x20, letter ^ 0x20)));
        }
        CharSet::new(ranges)
    }
}

//! Finding the end of a group.

use std::ops::Range;

use regex_automata::MatchKind;
use regex_syntax::hir::Hir;

use crate::Error;
use crate::captures::Captures;
use crate::grammar::{Group, Rule};
use crate::lexer::Fault;
use crate::pattern::TAG;
use crate::regex::Regex;

/// The most fences in an opener, and the most bytes in a tag.
const LONGEST_TAG: usize = 1024;

pub(crate) struct Delimiters {
    rule: Rule,
    group: Group,
    end: Regex,
    /// The closer has anchors.
    looks_ahead: bool,
    escape: Option<Regex>,
    /// If it nests.
    start: Option<Regex>,
    /// If it has a tag.
    opener: Option<Captures>,
}

impl Delimiters {
    pub(crate) fn new(rule: &Rule, group: &Group) -> Result<Self, Error> {
        let literal = |text| Regex::literal(text, rule.case);
        Ok(Self {
            rule: rule.clone(),
            group: group.clone(),
            end: match group.ends_with_regex {
                true => Regex::new(&group.end_hir(b"", rule.case)?, MatchKind::All)?,
                false => literal(&group.end)?,
            },
            looks_ahead: group.ends_with_regex
                && !group.end_hir(b"", rule.case)?.properties().look_set().is_empty(),
            escape: group.escape.as_ref().map(literal).transpose()?,
            start: group.is_nested.then(|| literal(&rule.text)).transpose()?,
            opener: group.tag.as_ref().map(|_| Captures::new(rule)).transpose()?,
        })
    }

    /// The closer that goes with `opener` and the size of its tag, if that depends on the opener.
    fn own_closer(&self, input: &[u8], opener: Range<usize>) -> Option<(Hir, usize)> {
        if let Some(captures) = &self.opener {
            let tag = &input[captures.get(TAG, input, opener)?];
            if self.group.ends_with_regex {
                return Some((self.group.end_hir(tag, self.rule.case).ok()?, tag.len()));
            }
            let [head, tail] =
                self.group.end.around_tag()?.map(|it| it.literal(self.rule.case).ok());
            return Some((Hir::concat(vec![head?, Hir::literal(tag), tail?]), tag.len()));
        }
        let fence = self.group.fence.as_ref()?;
        let (head, tail) = self.group.end.around(fence)?;
        let mut rest = input[opener].strip_suffix(self.rule.text.around(fence)?.1)?;
        let mut count = 0;
        while let Some(shorter) = rest.strip_suffix(fence.as_bytes()) {
            (rest, count) = (shorter, count + 1);
        }
        Some((Hir::literal([head, &fence.as_bytes().repeat(count), tail].concat()), count))
    }

    /// Where the group with this opener ends, and whether it is whole. Sets `may_change` if more
    /// input could alter that.
    pub(crate) fn close(
        &self,
        input: &[u8],
        opener: Range<usize>,
        next_char: impl Fn(usize) -> usize,
        may_change: &mut bool,
    ) -> (Result<(), Fault>, usize) {
        let (mut at, mut depth) = (opener.end, 1);
        let own_closer = match self.own_closer(input, opener) {
            Some((_, size)) if size > LONGEST_TAG => return (Err(Fault::TooDeep), at),
            Some((hir, _)) => Some(Regex::new(&hir, MatchKind::All).expect("it is small")),
            None => None,
        };
        let closer = own_closer.as_ref().or(Some(&self.end));
        while depth > 0 {
            if at >= input.len() {
                *may_change = true;
                let closes = closer.is_some_and(|it| it.end(input, input.len()).is_some());
                let closes = closes && self.group.ends_with_regex;
                return (if closes { Ok(()) } else { Err(Fault::Unterminated) }, input.len());
            }
            let mut after = |delimiter: Option<&Regex>, at: usize| {
                *may_change |= delimiter?.may_change(input, at, self.looks_ahead);
                delimiter?.end(input, at)
            };
            at = if let Some(escaped) = after(self.escape.as_ref(), at) {
                let is_crlf = !self.group.is_multiline && input[escaped..].starts_with(b"\r\n");
                next_char(escaped) + usize::from(is_crlf)
            } else if let Some(end) = after(closer, at) {
                let second = after(closer.filter(|_| self.group.is_doubled), end);
                depth -= usize::from(second.is_none());
                second.unwrap_or(end)
            } else if let Some(end) = after(self.start.as_ref(), at) {
                depth += 1;
                end
            } else if !self.group.is_multiline && b"\r\n".contains(&input[at]) {
                return (Err(Fault::Unterminated), at);
            } else {
                next_char(at)
            };
        }
        (Ok(()), at)
    }
}

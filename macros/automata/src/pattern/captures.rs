//! What can be told of a pattern's named groups without running it.

use super::node::{CharSet, Node};

/// A place in a match, in bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Offset {
    FromStart(usize),
    FromEnd(usize),
}

/// How often a group takes part in one match. Counts stop at 2, which stands for any more.
#[derive(Clone, Copy)]
pub struct Occurrences {
    pub least: u32,
    pub most: u32,
}

impl Node {
    /// The names of its groups, from left to right.
    pub fn group_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        self.visit(&mut |node| match node {
            Self::Capture { name, .. } if !names.contains(name) => names.push(name.clone()),
            _ => {}
        });
        names
    }

    /// A name can stand several times in a pattern, by way of subpatterns.
    pub fn occurrences(&self, group: &str) -> Occurrences {
        let (mut least, mut most) = (0, 0);
        match self {
            Self::Concat(parts) => {
                for count in parts.iter().map(|part| part.occurrences(group)) {
                    (least, most) = (least + count.least, most + count.most);
                }
            }
            Self::Either(choices) => {
                least = 2;
                for count in choices.iter().map(|choice| choice.occurrences(group)) {
                    (least, most) = (least.min(count.least), most.max(count.most));
                }
            }
            Self::Repeat { body, min, max, .. } => {
                let count = body.occurrences(group);
                least = count.least.saturating_mul(*min);
                most = count.most.saturating_mul(max.unwrap_or(u32::MAX));
            }
            Self::Capture { name, body } => {
                let (count, own) = (body.occurrences(group), u32::from(name == group));
                (least, most) = (count.least + own, count.most + own);
            }
            _ => {}
        }
        Occurrences { least: least.min(most).min(2), most: most.min(2) }
    }

    /// Its length in bytes, if every match has the same.
    pub fn width(&self, sets: &[CharSet], is_text: bool) -> Option<usize> {
        let width = |node: &Self| node.width(sets, is_text);
        match self {
            Self::Set(_) if !is_text => Some(1),
            Self::Set(set) => {
                let ranges = sets[set.index()].ranges();
                let utf8_len = |code| char::from_u32(code).map(char::len_utf8);
                let (shortest, longest) = (utf8_len(ranges.first()?.0), utf8_len(ranges.last()?.1));
                shortest.filter(|_| shortest == longest)
            }
            Self::Concat(parts) => total_width(parts, sets, is_text),
            Self::Either(choices) => {
                let first = width(choices.first()?);
                first.filter(|_| choices[1..].iter().all(|choice| width(choice) == first))
            }
            Self::Repeat { body, min, max, .. } if *max == Some(*min) => {
                width(body)?.checked_mul(*min as usize)
            }
            Self::Repeat { .. } => None,
            Self::Capture { body, .. } => width(body),
            _ => Some(0),
        }
    }

    /// Where `group` starts and ends, if each is the same distance from one end of every match.
    ///
    /// In `0x(?<digits>[0-9a-f]+)u8` the digits start 2 bytes after the start, and end 2 before
    /// the end.
    pub fn fixed_place(&self, group: &str, sets: &[CharSet], is_text: bool) -> Option<[Offset; 2]> {
        let sum = |left: Option<usize>, right: Option<usize>| left?.checked_add(right?);
        let (mut node, mut before, mut after) = (self, Some(0), Some(0));
        let inside = loop {
            match node {
                Self::Capture { name, body } if name == group => break body.width(sets, is_text),
                Self::Capture { body, .. } => node = body,
                Self::Concat(parts) => {
                    let index = parts.iter().position(|part| part.occurrences(group).most > 0)?;
                    before = sum(before, total_width(&parts[..index], sets, is_text));
                    after = sum(after, total_width(&parts[index + 1..], sets, is_text));
                    node = &parts[index];
                }
                _ => return None,
            }
        };
        let start = before.map(Offset::FromStart).or(sum(inside, after).map(Offset::FromEnd));
        let end = after.map(Offset::FromEnd).or(sum(before, inside).map(Offset::FromStart));
        Some([start?, end?])
    }
}

fn total_width(parts: &[Node], sets: &[CharSet], is_text: bool) -> Option<usize> {
    parts.iter().try_fold(0, |sum: usize, part| sum.checked_add(part.width(sets, is_text)?))
}

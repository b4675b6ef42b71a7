//! Listing the texts of a pattern that is only a few words, such as `true|false`. What it asks of
//! the text around them is left out.

use super::{CharSet, Node};
use crate::collecting::{CollectVec, PushAll};

const MOST_WORDS: usize = 1024;
const LONGEST_WORD: usize = 255;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Letter {
    Exact(u8),
    /// This upper-case letter or its lower case.
    AnyCase(u8),
    /// `S` or `K` in either case, or the other character that Unicode folds to it.
    Folded(u8, char),
    /// Just this character, which is not ASCII.
    Wide(char),
    /// This character, which is not ASCII, or another case of it.
    WideAnyCase(char),
}

pub fn words(node: &Node, sets: &[CharSet]) -> Option<Vec<Vec<Letter>>> {
    let mut found = Vec::new();
    match node {
        Node::Set(set) => {
            found.push_all(letters(&sets[set.index()])?.into_iter().map(|it| vec![it]))
        }
        Node::Concat(parts) => {
            found.push(Vec::new());
            for part in parts {
                found = product(found, &words(part, sets)?)?;
            }
        }
        Node::Either(choices) => {
            for choice in choices {
                found.push_all(words(choice, sets)?);
            }
        }
        Node::Repeat { body, min: 0, max: Some(1), greedy: true } => {
            found = words(body, sets)?;
            found.push(Vec::new());
        }
        Node::Capture { body, .. } => return words(body, sets),
        Node::Look(_) | Node::LookAhead { .. } => found.push(Vec::new()),
        Node::Repeat { .. } => return None,
    }
    (found.len() <= MOST_WORDS).then_some(found)
}

fn product(mut heads: Vec<Vec<Letter>>, tails: &[Vec<Letter>]) -> Option<Vec<Vec<Letter>>> {
    if heads.len() * tails.len() > MOST_WORDS {
        return None;
    }
    if let [tail] = tails {
        heads.iter_mut().for_each(|head| head.extend(tail));
    } else {
        let join =
            |head: &Vec<Letter>| tails.iter().map(|tail| [&head[..], tail].concat()).collect_vec();
        heads = heads.iter().flat_map::<Vec<_>, _>(join).collect_vec();
    }
    heads.iter().all(|word| word.len() <= LONGEST_WORD).then_some(heads)
}

fn letters(set: &CharSet) -> Option<Vec<Letter>> {
    const MOST_CHOICES: usize = 8;
    let codes = set.ranges().iter().flat_map(|&(low, high)| low..=high);
    let codes: Vec<char> = codes.take(MOST_CHOICES + 1).filter_map(char::from_u32).collect_vec();
    Some(match codes[..] {
        ['K', 'k', '\u{212A}'] | ['S', 's', 'ſ'] => vec![Letter::Folded(codes[0] as u8, codes[2])],
        [upper @ 'A'..='Z', lower] if lower == upper.to_ascii_lowercase() => {
            vec![Letter::AnyCase(upper as u8)]
        }
        [only] if !only.is_ascii() => vec![Letter::Wide(only)],
        [first, _] | [first, _, _] if !first.is_ascii() && first.is_alphabetic() => {
            vec![Letter::WideAnyCase(first)]
        }
        _ if codes.len() <= MOST_CHOICES && codes.iter().all(char::is_ascii) => {
            codes.iter().map(|&code| Letter::Exact(code as u8)).collect_vec()
        }
        _ => return None,
    })
}

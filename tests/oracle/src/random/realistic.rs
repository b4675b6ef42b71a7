//! Grammars shaped like those of programming languages, each with a few oddities that a fast path
//! must notice.

use super::rng::Rng;
use super::{add_modes, add_token, one_in, pick};
use crate::{Case, Follow, Grammar, Group, Kind, Rule};

const BLANKS: &[&str] = &[
    r"[ \t\r\n]+",
    r"[ \t\r\n]+",
    r"[ \n]+",
    r"\s+",
    " +",
    r"[ \t\n]",
    r"[ ,\n]+",
    r"[\x00- ]+",
    r"([ \n]|\\\n)+",
    r" +|\n",
    " {1,3}",
    r"[ \n][ \t]*",
];

const NAMES: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-z]+",
    "[a-zA-Z]+",
    r"[_\p{XID_Start}]\p{XID_Continue}*",
    "[a-zA-Z_$][a-zA-Z0-9_$-]*",
    "[a-z_]+[?!]?",
    r"[a-zA-Z_\x{80}-\x{10FFFF}][a-zA-Z0-9_\x{80}-\x{10FFFF}]*",
    "[a-zA-Z][a-zA-Z0-9_]{0,9}",
    r"[^ \n();]+",
    "[a-zA-Z]+(-[a-zA-Z]+)*",
    "[a-zA-Z_][a-zA-Z0-9_]+",
    "[a-zA-Z0-9_]+",
    r"[a-zA-Z_][a-zA-Z0-9_]*(?-u:\b)",
    r"(?-u:\b)[a-zA-Z_]+",
    "[a-z][a-z0-9_']*",
    r"[a-zé\x00]+",
];

const PUNCTUATION: &[&str] = &[
    ")", "]", "}", ";", ",", ".", "..", "...", "..=", ":", "::", "=", "==", "===", "=>", "+", "++",
    "+=", "-", "->", "-->", "<", "<=", "<<=", ">", "/", "/=", "*", "!", "!=", "#", "$", "_", "'",
    "?", "\n", "\r\n", "\r", "\x1C", "<>", ":=", "<-", "→", "\0", "\\",
];

const OTHERS: &[&str] = &[
    "[0-9]+",
    "[0-9]+",
    "[0-9][0-9_]*",
    r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?",
    "0x[0-9a-f]+",
    r"-?(0|[1-9][0-9]*)",
    r"\.[0-9]+",
    r#""([^"\\]|\\.)*""#,
    r#""[^"\n]*""#,
    r#"[rb]"[^"]*""#,
    r"'([^'\\]|\\.)'",
    "'[a-z]+",
    "'([^']|'')*'",
    "[A-Z][a-zA-Z0-9_]*",
    r"\$[a-z]+",
    "[0-9]+[a-z]{2}",
];

const COMMENTS: &[&str] =
    &["//.*", r"#[^\n]*\n?", r"--[^\r\n]*", r"/\*([^*]|\*+[^*/])*\*+/", r"(?s)/\*.*?\*/", "rem .*"];

const ODDITIES: &[&str] = &[
    "[a-z]+:",
    r"(?m)^ *#[a-z]+",
    r"(?m)^[a-z]+",
    r"\n +",
    " [a-z]",
    "[a-z]+ +=",
    r"(?m);$",
    "k[a-z]*s",
    "[a-z]{3}",
    r"(?m)^ +",
    r" +\n",
    "[a-z]+é",
    r"[a-z]+\z",
    r"\A[a-z]+",
    ".",
    "_+",
    r"[+=<>-]+",
];

pub(super) fn fill(grammar: &mut Grammar, rng: &mut Rng) {
    let regex = |rng: &mut Rng, choices| Rule::new(Kind::Regex, pick::<&str>(rng, choices));
    let name = regex(rng, NAMES);
    // A Unicode class of bytes takes hundreds of states, and long to compile.
    grammar.is_bytes = name.text.as_bytes().iter().all(|&byte| byte != b'p') && one_in(rng, 8);
    let blanks = regex(rng, BLANKS);
    if one_in(rng, 8) {
        add_token(grammar, rng, blanks)
    } else {
        grammar.rules.push(blanks)
    }
    let follows = follows(rng, 12);
    let priority = one_in(rng, 10).then(|| rng.usize(..8));
    add_token(grammar, rng, Rule { follows, priority, ..name });
    let count = pick(rng, &[0, 2, 5, 8, 12, 20, 40]);
    add_keywords(grammar, rng, count);
    for symbol in PUNCTUATION {
        if one_in(rng, 3) {
            let follows = self::follows(rng, 20);
            add_token(grammar, rng, Rule { follows, ..Rule::new(Kind::Token, *symbol) });
        }
    }
    let oddities = pick(rng, &[0, 0, 1, 2]);
    for (choices, count) in [(OTHERS, rng.usize(1..5)), (ODDITIES, oddities)] {
        for _ in 0..count {
            let rule = regex(rng, choices);
            add_token(grammar, rng, rule);
        }
    }
    if rng.bool() {
        grammar.rules.push(regex(rng, COMMENTS));
    }
    if one_in(rng, 3) {
        let (start, end) = pick(rng, &[("/*", "*/"), ("--[[", "]]"), ("begin", "end"), ("<", ">")]);
        let escape = rng.bool().then(|| r"\".into());
        let (commits, is_multiline) = (one_in(rng, 3), !one_in(rng, 4));
        let kind = Kind::Group(Group {
            is_nested: rng.bool(),
            escape,
            commits,
            is_multiline,
            ..Group::new(end)
        });
        let skips = rng.bool();
        add_token(grammar, rng, Rule { skips, ..Rule::new(kind, start) });
    }
    if one_in(rng, 5) {
        let (prefix, fence) = (Some("[bc]?".into()), Some("#".into()));
        let kind = Kind::Group(Group { prefix, fence, ..Group::new("\"#") });
        add_token(grammar, rng, Rule::new(kind, "r#\""));
    }
    if one_in(rng, 6) {
        add_modes(grammar, rng, 2);
    }
}

/// Successive seeds pass 256, the most that a byte can number, in different ways.
pub(super) fn fill_large(grammar: &mut Grammar, seed: u64, rng: &mut Rng) {
    fill(grammar, rng);
    match seed % 3 {
        0 => {
            let count = rng.usize(260..500);
            add_keywords(grammar, rng, count);
        }
        1 => add_token(grammar, rng, Rule::new(Kind::Regex, "@[01]*1[01]{8}")),
        _ => {
            // Each class holds the characters with one bit set, so that no two are alike.
            let class = |bit: u32| -> String {
                let codes = (0..300).filter(|index| index >> bit & 1 == 1);
                codes.filter_map(|index| char::from_u32(0x4E00 + index)).collect()
            };
            for bit in 0..9 {
                add_token(grammar, rng, Rule::new(Kind::Regex, format!("@{bit}[{}]+", class(bit))));
            }
        }
    }
}

fn follows(rng: &mut Rng, rarity: usize) -> Vec<Follow> {
    let patterns =
        [r"\.", "[a-z]", " ", "[(=:]", "[0-9_]", "::", r" {0,3}\(", r"[a-z]{2}\.", "=[^=]"];
    let follow = Follow { pattern: pick(rng, &patterns).into(), is_negated: !one_in(rng, 3) };
    one_in(rng, rarity).then_some(follow).into_iter().collect()
}

fn add_keywords(grammar: &mut Grammar, rng: &mut Rng, count: usize) {
    const CASES: &[Case] = &[Case::Exact, Case::Exact, Case::Exact, Case::Unicode, Case::Ascii];
    // Around the sizes of a word and of a vector.
    const LENGTHS: &[usize] = &[1, 2, 2, 3, 3, 4, 5, 6, 7, 8, 8, 9, 15, 16, 17, 20];
    let usual_case = pick(rng, CASES);
    let longest = pick(rng, &[11, LENGTHS.len()]);
    let mut words: Vec<String> = Vec::new();
    for _ in 0..count {
        let stem = rng.choice(&words).filter(|_| one_in(rng, 3));
        let mut word: Vec<char> = stem.map_or("", String::as_str).chars().collect();
        let letter = |rng: &mut Rng| match one_in(rng, 25) {
            true => pick(rng, &['_', '_', '1', '8', 'A', 'K', '-', ' ', '!', 'é']),
            false => pick(rng, &['a', 'b', 'e', 'f', 'i', 'k', 'r', 's', 'z']),
        };
        word.resize_with(pick(rng, &LENGTHS[..longest]), || letter(rng));
        words.push(word.into_iter().collect());
    }
    let boundary = if grammar.is_bytes || count.is_multiple_of(8) { r"(?-u:\b)" } else { r"\b" };
    // In a fifth of the grammars, each keyword stands between word boundaries or after one.
    let bounds = match words.concat().len() % 10 {
        0 => Some((boundary, boundary)),
        1 => Some((boundary, "")),
        _ => None,
    };
    for word in words {
        let text = bounds.map(|(before, after)| format!("{before}{word}{after}"));
        let rule = Rule {
            case: if one_in(rng, 25) { pick(rng, CASES) } else { usual_case },
            follows: follows(rng, 40),
            priority: one_in(rng, 25).then(|| rng.usize(..4)),
            skips: one_in(rng, 40),
            ..match (one_in(rng, 15), text) {
                (_, Some(text)) => Rule::new(Kind::Regex, text),
                (is_regex, None) => {
                    Rule::new(if is_regex { Kind::Regex } else { Kind::Token }, word)
                }
            }
        };
        add_token(grammar, rng, rule);
    }
}

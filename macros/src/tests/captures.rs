//! The offsets and the automata that find named groups, against regex-automata on random patterns.

use std::ops::Range;

use maxmunch_oracle::{Captures, Capturing, Inputs, Oracle, base_seed, seeds};

use super::classified::Classified;
use crate::automaton::Finder;
use crate::check;
use crate::errors::Errors;
use crate::ids::{ContextId, ModeId};
use crate::pattern::Offset;
use crate::rules::{Location, Parts};
use crate::syntax::Grammar;

/// The slots that `finder` fills for the token at `span`.
fn run(finder: &Finder, slots: usize, input: &[u8], span: Range<usize>) -> Vec<Option<usize>> {
    let (dfa, classified) = (&finder.dfa, Classified::new(&finder.alphabet, input));
    let (previous, rest) = classified.split_at(span.start);
    let mut state = dfa.starts(ModeId::INITIAL, ContextId::new(0))[previous.index()];
    let mut rows = vec![vec![None; slots]];
    let token = rest.iter().copied().take_while(|&(at, _)| at < span.end);
    for (at, class) in token.chain([(span.end, finder.alphabet.end_of_input())]) {
        if let Some(offset) = dfa.accept(state, class) {
            let mut numbers = finder.operations[offset.index()..].iter();
            let mut next = || *numbers.next().unwrap();
            let old_rows = std::mem::take(&mut rows);
            for _ in 0..next() {
                let mut row = old_rows[next()].clone();
                (0..next()).for_each(|_| row[next()] = Some(at));
                rows.push(row);
            }
            assert!(rows.len() <= finder.rows);
        }
        state = dfa.step(state, class);
    }
    rows.swap_remove(0)
}

#[test]
fn groups_are_where_the_regex_crate_finds_them() {
    let (mut fixed, mut searched) = (0, 0);
    for seed in seeds(300) {
        let (capturing, mut errors) = (Capturing::new(seed), Errors::default());
        let (source, Capturing { grammar: plain, groups }) = (capturing.source(), &capturing);
        let grammar = Grammar::from_syn(syn::parse_str(&source).unwrap(), &mut errors);
        let rules = crate::resolve::rule_set(&grammar, &mut errors);
        let finders = check::finders(&grammar, &rules, &mut errors);
        assert!(errors.is_empty(), "{source}");
        let captures = Captures::new(&plain.rules[0]).unwrap();
        let input = &Inputs::new(plain).unwrap().generate(seed, 80);
        let input = input.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(input);
        for (_, span) in
            Oracle::new(plain).unwrap().lex(input).into_iter().filter(|it| it.0.is_ok())
        {
            let slots = match &rules.captures[0].parts {
                Parts::Located(Location::Fixed(places)) => {
                    fixed += 1;
                    let slot = |offset: &Offset| match *offset {
                        Offset::FromStart(bytes) => Some(span.start + bytes),
                        Offset::FromEnd(bytes) => Some(span.end - bytes),
                    };
                    places.iter().flatten().map(slot).collect()
                }
                _ => {
                    searched += 1;
                    run(&finders[0], 2 * groups.len(), input, span.clone())
                }
            };
            for (name, part) in groups.iter().zip(&rules.captures[0].fields) {
                let got = part.and_then(|part| Some(slots[2 * part]?..slots[2 * part + 1]?));
                let expected = captures.get(name, input, span.clone());
                assert_eq!(
                    got,
                    expected,
                    "{name} at {span:?} of b\"{}\"\n{source}",
                    input.escape_ascii()
                );
            }
        }
    }
    // Few patterns have only fixed offsets, so another seed may have none.
    assert!(
        (fixed > 0 || base_seed() != 0) && searched > 1000,
        "{fixed} tokens had fixed offsets, and {searched} not"
    );
}

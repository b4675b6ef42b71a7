//! Taking keywords out of the DFA.
//!
//! A keyword can go if it wins on its text in every context, and some other rule, its *host*,
//! always matches that text too. The smaller DFA then finds the same length, and a hash of the text
//! gives the action.
//!
//! Beside `[a-z]+`, the keyword `if` can go: the DFA matches `if` and `iffy` as names, and the hash
//! turns the first into the keyword. `else if` has to stay, as no other rule matches all of it.

use super::Chosen;
use super::hash::{HashTable, LONGEST_KEY};
use crate::automaton::Automaton;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, ModeId, RuleId, StateId};
use crate::pattern::{Letter, words};
use crate::rules::RuleSet;
use crate::sorting::{sort_and_dedup, sort_by};

pub struct Keywords {
    /// The rules that have left the DFA.
    pub rules: Vec<RuleId>,
    /// The actions after which the text has to be looked up.
    pub hosts: Vec<ActionId>,
    pub table: HashTable,
    /// Too long for the table. Sorted by length, then text.
    pub long: Vec<Keyword>,
    /// Those with spellings outside ASCII. Sorted likewise.
    pub folding: Vec<Keyword>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Keyword {
    /// In upper case if case is ignored.
    pub text: Vec<u8>,
    pub action: ActionId,
}

/// A rule that is only a few words.
struct Candidate {
    rule: RuleId,
    words: Vec<Vec<Letter>>,
}

struct Prover<'a> {
    rules: &'a RuleSet,
    automaton: &'a Automaton,
    starts: Vec<StateId>,
    byte_classes: Vec<ClassId>,
    ignores_case: bool,
}

impl Keywords {
    pub(super) fn extract(rules: &RuleSet, automaton: &Automaton, mode: ModeId) -> Chosen<Self> {
        let candidates = candidates(rules, mode);
        let count = |ignores_case| candidates.iter().filter(|it| it.fits(ignores_case)).count();
        let ignores_case = count(true) > count(false);
        let (starts, byte_classes) =
            (automaton.dfa.distinct_starts(mode), automaton.alphabet.byte_classes());
        let prover = Prover { rules, automaton, starts, byte_classes, ignores_case };
        let (mut extracted, mut hosts) = (Vec::new(), Vec::new());
        let (mut all, mut folding) = (Vec::new(), Vec::new());
        for Candidate { rule, words } in candidates.iter().filter(|it| it.fits(ignores_case)) {
            let proofs = words.iter().map(|word| prover.hosts(*rule, word));
            let Some(found) = proofs.collect::<Option<Vec<_>>>() else { continue };
            extracted.push(*rule);
            hosts.push_all(found.into_iter().flatten());
            for word in words {
                let text = word.iter().map(|&letter| byte(letter)).collect_vec();
                let keyword = Keyword { text, action: rules.rule(*rule).action };
                if word.iter().any(|letter| matches!(letter, Letter::Folded(..))) {
                    folding.push(keyword.clone());
                }
                all.push(keyword);
            }
        }
        if extracted.is_empty() {
            return Err("no keyword is also matched by a rule for names");
        }
        sort_and_dedup(&mut hosts);
        for list in [&mut all, &mut folding] {
            sort_by(list, |a, b| (a.text.len(), &a.text).cmp(&(b.text.len(), &b.text)));
            list.dedup();
        }
        let long = all.split_off(all.partition_point(|keyword| keyword.text.len() <= LONGEST_KEY));
        let table = HashTable::new(all, ignores_case).ok_or("no perfect hash was found")?;
        Ok(Self { rules: extracted, hosts, table, long, folding })
    }
}

fn byte(letter: Letter) -> u8 {
    let (Letter::Exact(byte) | Letter::AnyCase(byte) | Letter::Folded(byte, _)) = letter;
    byte
}

fn candidates(rules: &RuleSet, mode: ModeId) -> Vec<Candidate> {
    let is_wordy = |word: &Vec<Letter>| {
        word.iter().any(|&letter| byte(letter).is_ascii_alphabetic() || byte(letter) == b'_')
    };
    let in_mode = rules.rules.iter().enumerate().filter(|(_, rule)| rule.modes.contains(&mode));
    in_mode
        // A rule that commits has to stay, as it cuts the others' matches short.
        .filter(|(_, rule)| !rule.rank.commits)
        // The look-up gives only an action. It cannot finish a group, or tell what was skipped.
        .filter(|(_, rule)| !rules.opens_group(rule.action) && !rules.skips(rule.action))
        .filter_map(|(index, rule)| {
            let words = words(&rule.pattern, &rules.sets)?;
            let is_keyword = !words.is_empty() && words.iter().all(is_wordy);
            is_keyword.then(|| Candidate { rule: RuleId::new(index), words })
        })
        .collect_vec()
}

impl Candidate {
    /// Whether a table of this kind can hold it. Keys are padded with zeros, and ignoring case
    /// turns a space into one.
    fn fits(&self, ignores_case: bool) -> bool {
        self.words.iter().all(|word| {
            let folds = word.iter().any(|letter| matches!(letter, Letter::Folded(..)));
            word.iter().all(|&letter| match letter {
                Letter::Exact(0) => false,
                Letter::Exact(byte) => {
                    !(ignores_case && (byte == b' ' || byte.is_ascii_alphabetic()))
                }
                Letter::AnyCase(byte) => ignores_case && !(folds && matches!(byte, b'K' | b'S')),
                Letter::Folded(..) => ignores_case,
            })
        })
    }
}

impl Prover<'_> {
    /// The actions that `word` would get without `rule`, if the rule can be taken out.
    fn hosts(&self, rule: RuleId, word: &[Letter]) -> Option<Vec<ActionId>> {
        let (dfa, alphabet) = (&self.automaton.dfa, &self.automaton.alphabet);
        // The states after three kinds of text. `ascii`: the word's ASCII spellings, where the
        // keyword must win and have a host. `folded`: those with `ſ` or the Kelvin sign, where it
        // must win. `colliding`: other texts with the word's key, which no rule may match. Ignoring
        // case clears bit 5, which also confuses `_` with DEL, and digits with control codes.
        let (mut ascii, mut folded, mut colliding) = (self.starts.clone(), Vec::new(), Vec::new());
        for &letter in word {
            let class = self.byte_classes[usize::from(byte(letter))];
            let twin = self.byte_classes[usize::from(byte(letter) ^ 0x20)];
            let is_exact = matches!(letter, Letter::Exact(_));
            let spellings = if is_exact || class == twin { &[class][..] } else { &[class, twin] };
            let cases = spellings.iter().flat_map(|&class| alphabet.cases(class));
            let spellings = &Vec::from_iter(spellings.iter().copied().chain(cases));
            // A text stays in its kind over any ASCII spelling, and enters it over the `detour`.
            let step_on = |states: &mut Vec<StateId>, detour: Option<ClassId>| {
                if detour.is_some() || !states.is_empty() {
                    let cases = detour.iter().flat_map(|&class| alphabet.cases(class));
                    let detour = Vec::from_iter(cases.chain(detour));
                    let detours = dfa.step_all(&[&ascii[..], states].concat(), &detour);
                    *states = [dfa.step_all(states, spellings), detours].concat();
                }
            };
            step_on(&mut colliding, (is_exact && self.ignores_case).then_some(twin));
            let fold = if let Letter::Folded(_, fold) = letter { Some(fold) } else { None };
            step_on(&mut folded, fold.map(|fold| alphabet.class_of(fold.into())));
            ascii = dfa.step_all(&ascii, spellings);
        }
        let verdicts = |states: Vec<StateId>| {
            let accepts = states.into_iter().flat_map(|state| dfa.accepts(state));
            accepts.map(|verdict| verdict.map_or(&[][..], |it| self.automaton.verdict(it)))
        };
        if verdicts(colliding).any(|matching| !matching.is_empty())
            || verdicts(folded).any(|matching| matching.first() != Some(&rule))
        {
            return None;
        }
        let host = |matching: &[RuleId]| match *matching {
            [winner, host, ..] if winner == rule => Some(self.rules.rule(host).action),
            _ => None,
        };
        let is_token = |&host: &ActionId| {
            host < ActionId::NO_MATCH && !self.rules.opens_group(host) && !self.rules.skips(host)
        };
        verdicts(ascii).map(|it| host(it).filter(is_token)).collect()
    }
}

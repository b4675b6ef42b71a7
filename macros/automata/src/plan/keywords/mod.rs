//! Taking keywords out of the DFA.
//!
//! A keyword can go if some other rule, its *host*, matches its text wherever the keyword wins. The
//! smaller DFA then finds the same length, and a hash of the text gives the action.
//!
//! Beside `[a-z]+`, the keyword `if` can go: the DFA matches `if` and `iffy` as names, and the hash
//! turns the first into the keyword. `else if` has to stay, as no other rule matches all of it.
//!
//! A keyword that does not always win has a [`Condition`], which is tested after the look-up. The
//! keywords of such a mode leave only the fast paths' DFA, so that the table can settle any doubt.

mod proof;

use super::Chosen;
use super::behind::add_doubts_behind;
use super::byte_set::ByteSet;
use super::hash::{HashTable, LONGEST_KEY};
use crate::automaton::Automaton;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ContextId, Interner, ModeId, RuleId};
use crate::pattern::{Letter, words};
use crate::rules::RuleSet;
use crate::sorting::{sort_and_dedup, sort_by, sort_by_key};
use proof::{Proof, Prover};

/// With fewer keywords than this that depend on the next character, they stay in the arms. That
/// adds few states, and spares the table their doubts.
const FEWEST_LOOKING_AHEAD: usize = 3;

pub struct Keywords {
    /// The rules that have left the DFA.
    pub rules: Vec<RuleId>,
    /// They have left only that of the fast paths, and the table looks nothing up.
    pub stay_in_table: bool,
    /// The actions after which the text has to be looked up.
    pub hosts: Vec<ActionId>,
    pub table: HashTable,
    /// Too long for the table. Sorted by length, then text.
    pub long: Vec<Keyword>,
    /// Those with spellings outside ASCII. Sorted likewise.
    pub folding: Vec<Keyword>,
    /// For the actions of keywords that do not always win.
    pub conditions: Vec<(ActionId, Condition)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Condition {
    /// After these tokens the text is not the keyword, and the host's match stands.
    pub barred: Vec<ContextId>,
    /// Before these bytes only the table can tell.
    pub doubtful_before: ByteSet,
    pub doubtful_at_end: bool,
    /// If the keyword looks behind, only the table can tell after these bytes or at the input's start.
    pub doubtful_after: Option<ByteSet>,
}

/// A rule that looks like a keyword, and why it is not hashed.
pub type Unhashed = (RuleId, &'static str);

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

impl Condition {
    const NONE: Self = Self {
        barred: Vec::new(),
        doubtful_before: ByteSet::EMPTY,
        doubtful_at_end: false,
        doubtful_after: None,
    };

    pub fn looks_ahead(&self) -> bool {
        self.doubtful_at_end || !self.doubtful_before.is_empty()
    }

    /// Adds the doubts of another word. One action cannot be barred in two ways.
    fn merge(&mut self, other: &Self) -> Chosen<()> {
        if self.barred != other.barred {
            return Err(
                "depends on the previous token in another way than its variant's other words",
            );
        }
        self.doubtful_before.add_all(&other.doubtful_before);
        self.doubtful_at_end |= other.doubtful_at_end;
        add_doubts_behind(&mut self.doubtful_after, other.doubtful_after.as_ref());
        Ok(())
    }
}

impl Keywords {
    pub(super) fn extract(
        rules: &RuleSet,
        automaton: &Automaton,
        mode: ModeId,
        unhashed: &mut Vec<Unhashed>,
    ) -> Chosen<Self> {
        let candidates = candidates(rules, mode);
        let count = |ignores_case| candidates.iter().filter(|it| it.fits(ignores_case)).count();
        let ignores_case = count(true) > count(false);
        let prover = Prover::new(rules, automaton, mode, ignores_case);
        let mut proved: Vec<(&Candidate, Proof)> = Vec::new();
        for candidate in &candidates {
            let proof = if candidate.fits(ignores_case) {
                prover.prove(candidate.rule, &candidate.words)
            } else {
                Err("treats case in another way than the hash can")
            };
            match proof {
                Ok(proof) => proved.push((candidate, proof)),
                Err(reason) => unhashed.push((candidate.rule, reason)),
            }
        }
        let looking_ahead = proved.iter().filter(|it| it.1.condition.looks_ahead()).count();
        // Where two keywords cannot both be hashed, the one with fewer conditions is.
        sort_by_key(&mut proved, |it| it.1.condition.barred.len());

        let (mut extracted, mut hosts, mut stay_in_table) = (Vec::new(), Vec::new(), false);
        let (mut all, mut folding, mut texts) = (Vec::new(), Vec::new(), Interner::default());
        let (mut actions, mut conditions) = (Interner::default(), Vec::new());
        for (Candidate { rule, words }, proof) in proved {
            let (action, known) = (rules.rule(*rule).action, texts.values.len());
            let mut is_taken = false;
            words.iter().for_each(|word| is_taken |= texts.intern(&text(word)) < known);
            let verdict = if is_taken {
                Err("has the text of another keyword")
            } else if proof.condition.looks_ahead() && looking_ahead < FEWEST_LOOKING_AHEAD {
                Err("is one of only a few that depend on what follows")
            } else {
                let index = actions.intern(&action);
                conditions.resize(actions.values.len(), (action, proof.condition.clone()));
                conditions[index].1.merge(&proof.condition)
            };
            if let Err(reason) = verdict {
                unhashed.push((*rule, reason));
                continue;
            }
            extracted.push(*rule);
            hosts.push_all(proof.hosts);
            stay_in_table |= !proof.always_wins;
            for word in words {
                let keyword = Keyword { text: text(word), action };
                if word.iter().any(|letter| matches!(letter, Letter::Folded(..))) {
                    folding.push(keyword.clone());
                }
                all.push(keyword);
            }
        }
        if extracted.is_empty() {
            return Err(if candidates.is_empty() {
                "no rule is a keyword"
            } else {
                "none can be hashed"
            });
        }
        sort_and_dedup(&mut hosts);
        for list in [&mut all, &mut folding] {
            sort_by(list, |a, b| (a.text.len(), &a.text).cmp(&(b.text.len(), &b.text)));
            list.dedup();
        }
        conditions.retain(|it| it.1 != Condition::NONE);
        let long = all.split_off(all.partition_point(|keyword| keyword.text.len() <= LONGEST_KEY));
        let table = HashTable::new(all, ignores_case).ok_or("no perfect hash was found")?;
        Ok(Self { rules: extracted, stay_in_table, hosts, table, long, folding, conditions })
    }

    pub fn condition(&self, action: ActionId) -> Option<&Condition> {
        self.conditions.iter().find(|it| it.0 == action).map(|it| &it.1)
    }
}

fn text(word: &[Letter]) -> Vec<u8> {
    let mut text = Vec::new();
    for &letter in word {
        match letter {
            Letter::Exact(byte) | Letter::AnyCase(byte) | Letter::Folded(byte, _) => {
                text.push(byte)
            }
            Letter::Wide(wide) | Letter::WideAnyCase(wide) => {
                text.extend_from_slice(wide.encode_utf8(&mut [0; 4]).as_bytes())
            }
        }
    }
    text
}

fn candidates(rules: &RuleSet, mode: ModeId) -> Vec<Candidate> {
    let is_wordy = |word: &Vec<Letter>| {
        // In a byte grammar a wide letter stands for a byte, which is not its UTF-8.
        (rules.is_text || !word.iter().any(|letter| matches!(letter, Letter::Wide(_))))
            && word.iter().any(|&letter| match letter {
                Letter::Exact(byte) => byte.is_ascii_alphabetic() || byte == b'_',
                Letter::AnyCase(_) | Letter::Folded(..) => true,
                Letter::Wide(wide) | Letter::WideAnyCase(wide) => wide.is_alphabetic(),
            })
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
                Letter::Wide(_) => !ignores_case,
                Letter::WideAnyCase(_) => false,
            })
        })
    }
}

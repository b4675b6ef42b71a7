//! Where a keyword wins on its text, and which rules would win there without it.

use super::Condition;
use crate::automaton::Automaton;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, ContextId, Interner, ModeId, RuleId, StateId};
use crate::pattern::Letter;
use crate::plan::Chosen;
use crate::plan::behind::{add_doubts_behind, unusual_bytes, usual_start};
use crate::rules::RuleSet;
use crate::sorting::sort_and_dedup;

pub(super) struct Proof {
    pub(super) hosts: Vec<ActionId>,
    pub(super) condition: Condition,
    /// It wins on every spelling, whatever stands around it.
    pub(super) always_wins: bool,
}

pub(super) struct Prover<'a> {
    rules: &'a RuleSet,
    automaton: &'a Automaton,
    starts: Vec<Starts<'a>>,
    byte_classes: Vec<ClassId>,
    ignores_case: bool,
}

/// The start states that some contexts share.
struct Starts<'a> {
    /// By the class of the character before.
    by_class: &'a [StateId],
    distinct: Vec<StateId>,
    contexts: Vec<ContextId>,
}

/// The states after three kinds of text.
struct Ends {
    /// The spellings that the hash finds.
    hashed: Vec<StateId>,
    /// Those with `ſ` or the Kelvin sign.
    folded: Vec<StateId>,
    /// Other texts with the word's key. Ignoring case clears bit 5, which also confuses `_` with
    /// DEL, and digits with control codes.
    colliding: Vec<StateId>,
}

impl<'a> Prover<'a> {
    pub(super) fn new(
        rules: &'a RuleSet,
        automaton: &'a Automaton,
        mode: ModeId,
        ignores_case: bool,
    ) -> Self {
        let (mut known, mut starts) = (Interner::default(), Vec::new());
        for context in rules.contexts.all() {
            let by_class = automaton.dfa.starts(mode, context);
            let index = known.intern(&by_class);
            if index == starts.len() {
                let mut distinct = by_class.to_vec();
                sort_and_dedup(&mut distinct);
                starts.push(Starts { by_class, distinct, contexts: Vec::new() });
            }
            starts[index].contexts.push(context);
        }
        Self {
            rules,
            automaton,
            starts,
            byte_classes: automaton.alphabet.byte_classes(),
            ignores_case,
        }
    }

    pub(super) fn prove(&self, rule: RuleId, words: &[Vec<Letter>]) -> Chosen<Proof> {
        let mut proof = self.word(rule, &words[0])?;
        for word in &words[1..] {
            let other = self.word(rule, word)?;
            proof.condition.merge(&other.condition)?;
            proof.hosts.push_all(other.hosts);
            proof.always_wins &= other.always_wins;
        }
        Ok(proof)
    }

    fn word(&self, rule: RuleId, word: &[Letter]) -> Chosen<Proof> {
        let mut proof = Proof { hosts: Vec::new(), condition: Condition::NONE, always_wins: true };
        for starts in &self.starts {
            let Ends { hashed, folded, colliding } = self.follow(&starts.distinct, word);
            if self.verdicts(&colliding).iter().any(|matching| !matching.is_empty()) {
                return Err("has the hash of a text that another rule matches");
            }
            let (verdicts, mut wins) = (self.verdicts(&hashed), 0);
            for matching in verdicts.iter().filter(|matching| matching.first() == Some(&rule)) {
                let host = matching.get(1).map(|&host| self.rules.rule(host).action);
                let host = host.filter(|&host| self.is_token(host));
                proof.hosts.push(host.ok_or("is not also matched by a rule for names")?);
                wins += 1;
            }
            proof.always_wins &= wins == verdicts.len()
                && self.verdicts(&folded).iter().all(|matching| matching.first() == Some(&rule));
            if wins == 0 {
                proof.condition.barred.push_all(starts.contexts.iter().copied());
            } else if wins < verdicts.len() {
                self.add_doubts(rule, word, starts, &mut proof.condition)?;
            }
        }
        if proof.hosts.is_empty() {
            return Err("loses to another rule");
        }
        sort_and_dedup(&mut proof.hosts);
        sort_and_dedup(&mut proof.condition.barred);
        Ok(proof)
    }

    /// For a `word` that wins only sometimes: adds the characters around it that may be the cause.
    fn add_doubts(
        &self,
        rule: RuleId,
        word: &[Letter],
        starts: &Starts<'_>,
        condition: &mut Condition,
    ) -> Chosen<()> {
        let alphabet = &self.automaton.alphabet;
        let wins_in = |states: &[StateId]| {
            self.verdicts(states).iter().any(|matching| matching.first() == Some(&rule))
        };
        let ends_from = |start: StateId| self.follow(&[start], word).hashed;
        if !wins_in(&ends_from(usual_start(alphabet, starts.by_class))) {
            return Err("depends on the character before it");
        }
        let mut winning = starts.distinct.clone();
        winning.retain(|&start| wins_in(&ends_from(start)));
        if winning.len() < starts.distinct.len() {
            let unusual = unusual_bytes(alphabet, starts.by_class, &|it| winning.contains(&it));
            add_doubts_behind(&mut condition.doubtful_after, Some(&unusual));
        }
        self.add_doubts_ahead(rule, &self.follow(&winning, word).hashed, condition)
    }

    /// Adds the characters before which `rule` may not win in one of `states`. One that is sure to
    /// make a longer match does not matter, as a letter does not after `if\b`.
    fn add_doubts_ahead(
        &self,
        rule: RuleId,
        states: &[StateId],
        condition: &mut Condition,
    ) -> Chosen<()> {
        let Automaton { alphabet, dfa, .. } = self.automaton;
        let end = alphabet.end_of_input();
        let is_doubtful = |class: ClassId| {
            let is_sure = |&state: &StateId, next: ClassId| {
                dfa.accept(state, next).is_some_and(|it| self.automaton.verdict(it)[0] == rule)
                    || next != end && dfa.always_accepts(dfa.step(state, next))
            };
            let mut cases = alphabet.cases(class).chain([class]);
            !cases.all(|next| states.iter().all(|state| is_sure(state, next)))
        };
        let wide_is_doubtful = alphabet.wide_classes().into_iter().any(is_doubtful);
        for byte in 0..=u8::MAX {
            let class = self.byte_classes.get(usize::from(byte));
            if class.map_or(wide_is_doubtful, |&class| is_doubtful(class)) {
                condition.doubtful_before.insert(byte);
            }
        }
        condition.doubtful_at_end |= is_doubtful(end);
        let is_always_doubtful =
            (b' '..=b'/').chain(b':'..=b'?').all(|byte| condition.doubtful_before.contains(byte));
        if is_always_doubtful { Err("depends too much on what stands around it") } else { Ok(()) }
    }

    fn is_token(&self, action: ActionId) -> bool {
        action < ActionId::NO_MATCH && !self.rules.opens_group(action) && !self.rules.skips(action)
    }

    /// The rules that match in one of `states`, best first, for each thing that may follow.
    fn verdicts(&self, states: &[StateId]) -> Vec<&[RuleId]> {
        let accepts = states.iter().flat_map(|&state| self.automaton.dfa.accepts(state));
        accepts
            .map(|verdict| verdict.map_or(&[][..], |it| self.automaton.verdict(it)))
            .collect_vec()
    }

    fn follow(&self, starts: &[StateId], word: &[Letter]) -> Ends {
        let Automaton { alphabet, dfa, .. } = self.automaton;
        let (mut hashed, mut folded, mut colliding) = (starts.to_vec(), Vec::new(), Vec::new());
        for &letter in word {
            let [class, twin] = match letter {
                Letter::Exact(byte) | Letter::AnyCase(byte) | Letter::Folded(byte, _) => {
                    [byte, byte ^ 0x20].map(|byte| self.byte_classes[usize::from(byte)])
                }
                Letter::Wide(wide) | Letter::WideAnyCase(wide) => {
                    [alphabet.class_of(wide.into()); 2]
                }
            };
            let is_exact = matches!(letter, Letter::Exact(_));
            let spellings = if is_exact || class == twin { &[class][..] } else { &[class, twin] };
            let cases = spellings.iter().flat_map(|&class| alphabet.cases(class));
            let spellings = &Vec::from_iter(spellings.iter().copied().chain(cases));
            // A text stays in its kind over any hashed spelling, and enters it over the `detour`.
            let step_on = |states: &mut Vec<StateId>, detour: Option<ClassId>| {
                if detour.is_some() || !states.is_empty() {
                    let cases = detour.iter().flat_map(|&class| alphabet.cases(class));
                    let detour = Vec::from_iter(cases.chain(detour));
                    let detours = dfa.step_all(&[&hashed[..], states].concat(), &detour);
                    *states = [dfa.step_all(states, spellings), detours].concat();
                }
            };
            step_on(&mut colliding, (is_exact && self.ignores_case).then_some(twin));
            let fold = if let Letter::Folded(_, fold) = letter { Some(fold) } else { None };
            step_on(&mut folded, fold.map(|fold| alphabet.class_of(fold.into())));
            hashed = dfa.step_all(&hashed, spellings);
        }
        Ends { hashed, folded, colliding }
    }
}

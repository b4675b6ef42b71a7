//! What the first byte of a match tells by itself.

use super::Chosen;
use super::byte_set::ByteSet;
use super::edges::Edges;
use crate::automaton::Automaton;
use crate::ids::{ActionId, ClassId, Interner, ModeId, StateId};
use crate::rules::{Actions, RuleSet};

/// With fewer one-byte tokens than this, a look-up for them costs more than it saves.
const FEWEST_SINGLES: usize = 3;

/// The bytes with which no match starts: from every start state they lead to the dead state. With
/// the one rule `[0-9]+`, that is all but the digits.
pub fn unmatched(edges: &Edges<'_>) -> ByteSet {
    let states = edges.dfa.distinct_starts(edges.mode);
    let is_dead = |class: &ClassId| {
        states.iter().all(|&state| edges.edge(state, *class).target == Some(StateId::DEAD))
    };
    let wide_is_dead = edges.wide_classes.iter().all(is_dead);
    let is_unmatched =
        |&byte: &u8| edges.byte_classes.get(usize::from(byte)).map_or(wide_is_dead, is_dead);
    (0..=u8::MAX).filter(is_unmatched).collect()
}

/// By byte, the action of a match that is that byte whatever surrounds it.
///
/// That holds if the start state goes over the byte to a state that always accepts the same, and
/// from which nothing can follow. `,` is such a byte in JSON; `-` is not, as digits can follow.
pub fn singles(edges: &Edges<'_>, errors_by_char: bool) -> Chosen<Vec<ActionId>> {
    let [start] = edges.dfa.distinct_starts(edges.mode)[..] else {
        return Err("what a token is depends on what comes before it");
    };
    let mut singles = vec![ActionId::UNDECIDED; 256];
    for byte in edges.bytes() {
        let action = match edges.step(start, byte) {
            StateId::DEAD => errors_by_char.then_some(ActionId::NO_MATCH),
            state => edges.dfa.sure_accept(state).filter(|&action| {
                action != ActionId::SKIP && edges.is_final(action) && edges.is_terminal(state)
            }),
        };
        singles[usize::from(byte)] = action.unwrap_or(ActionId::UNDECIDED);
    }
    let count = singles.iter().filter(|&&action| action != ActionId::UNDECIDED).count();
    if count < FEWEST_SINGLES {
        return Err("few tokens are one byte long and start no longer token");
    }
    Ok(singles)
}

/// The bytes that show that a line counts for layout: every accept that can be reached over them
/// is a token that counts. If none is reached, the error counts too. In Python a letter is such a
/// byte, and `#` is not.
pub fn line_openers(edges: &Edges<'_>, rules: &RuleSet, actions: &Actions) -> ByteSet {
    let (dfa, starts) = (edges.dfa, edges.dfa.distinct_starts(edges.mode));
    let (mut seen, mut verdicts) = (Interner::default(), Vec::new());
    let mut opens = |&byte: &u8| {
        let states = dfa.step_all(&starts, &[edges.byte_classes[usize::from(byte)]]);
        let index = seen.intern(&states);
        if index == verdicts.len() {
            let states = dfa.reachable(&states).into_iter();
            let mut accepts = states.flat_map(|state| dfa.accepts(state)).flatten();
            verdicts.push(accepts.all(|&action| actions.counts(rules, action)));
        }
        verdicts[index]
    };
    let mut openers: ByteSet = (b'!'..=b'~').filter(|byte| opens(byte)).collect();
    // Hashed keywords are not in this DFA.
    for keywords in edges.keywords.iter() {
        let all = keywords.table.keywords().chain(&keywords.long);
        for keyword in all.filter(|keyword| !actions.counts(rules, keyword.action)) {
            openers.remove(keyword.text[0]);
            openers.remove(keyword.text[0].to_ascii_lowercase());
        }
    }
    openers
}

/// The actions of tokens that can start with a blank in `mode`, and that the first mode lacks. The
/// text of a string with interpolation is one: its leading blanks are not indentation.
pub fn text_actions(
    automaton: &Automaton,
    mode: ModeId,
    rules: &RuleSet,
    actions: &Actions,
) -> Vec<ActionId> {
    let dfa = &automaton.dfa;
    let blanks = [' ', '\t'].map(|blank| automaton.alphabet.class_of(blank.into()));
    let states = dfa.reachable(&dfa.step_all(&dfa.distinct_starts(mode), &blanks));
    let mut found = Vec::new();
    for &verdict in states.into_iter().flat_map(|state| dfa.accepts(state)).flatten() {
        let rule = rules.rule(automaton.verdict(verdict)[0]);
        let is_in_first_mode = || {
            let mut copies = rules.rules.iter().filter(|other| other.origin == rule.origin);
            copies.any(|copy| copy.modes.contains(&rules.initial_mode(mode)))
        };
        let is_token = !rules.skips(rule.action) && !actions.is_trivia(rules, rule.action);
        if is_token && !found.contains(&rule.action) && !is_in_first_mode() {
            found.push(rule.action);
        }
    }
    found
}

//! Under layout, no rule may take the line break that ends a line.

use super::Subject;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{RuleId, StateId};
use crate::rules::Kind;

pub fn check(subject: &Subject<'_>, report: &mut dyn FnMut(RuleId, String)) {
    let (automaton, rules) = (subject.automaton, subject.rules);
    let step =
        |state, byte: u8| automaton.dfa.step(state, automaton.alphabet.class_of(byte.into()));
    let mut after_blanks = automaton.dfa.distinct_starts(subject.mode);
    let mut is_found = vec![false; automaton.dfa.len()];
    let mut expanded = 0;
    while let Some(&state) = after_blanks.get(expanded) {
        let targets = b" \t\x0C".map(|blank| step(state, blank)).into_iter();
        after_blanks
            .push_all(targets.filter(|it| !std::mem::replace(&mut is_found[it.index()], true)));
        expanded += 1;
    }
    for line_break in [b'\n', b'\r'] {
        let roots: Vec<StateId> = after_blanks.iter().map(|&it| step(it, line_break)).collect_vec();
        let states = automaton.dfa.reachable(&roots).into_iter();
        for verdict in states.flat_map(|state| automaton.dfa.accepts(state)).flatten() {
            for (place, &id) in automaton.verdict(*verdict).iter().enumerate() {
                let skips = rules.skips(rules.rule(id).action);
                // `.` and `[^\n]` match a CR, and are too usual to refuse for that alone.
                let takes_it = match line_break {
                    b'\n' => skips || rules.is_initial(subject.mode),
                    _ => skips && place == 0,
                };
                if takes_it {
                    report(id, message(skips, rules.rule(id).rank.kind));
                }
            }
        }
    }
}

fn message(skips: bool, kind: Kind) -> String {
    let help = match kind {
        Kind::Literal => "remove it; the `newline` variant is produced without a rule",
        _ if skips => r"skip only the white space within a line: `[ \t\f]+`",
        _ => r"leave `\r` and `\n` out of what it can start with; white space is `[ \t\f]+`",
    };
    format!("this rule would take the line breaks that `layout` needs\nhelp: {help}")
}

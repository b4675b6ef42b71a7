//! What the diagram and the table both show of one mode.

use super::{Labels, Verdict};
use crate::automaton::Dfa;
use crate::collecting::CollectVec;
use crate::ids::{ClassId, Interner, ModeId, StateId, VerdictId};

/// The views are strings in the program, so they stop after this many states times classes.
const MOST_CELLS: usize = 500_000;

pub struct Chart<'a> {
    pub mode_name: Option<&'a str>,
    /// Each with the previous tokens and characters that choose it, if there is a choice.
    pub starts: Vec<(usize, Option<String>)>,
    /// The classes that every state treats alike, but for those that lead nowhere.
    pub columns: Vec<Vec<ClassId>>,
    /// Nearest first. A state's number is its index plus one.
    pub states: Vec<State<'a>>,
    /// How many more there are.
    pub left_out: usize,
}

pub struct State<'a> {
    /// By column: a state's number, or 0 for none.
    pub targets: Vec<usize>,
    /// Each with the next characters that it needs, if it needs any.
    pub accepts: Vec<(&'a Verdict, Option<String>)>,
}

impl<'a> Chart<'a> {
    pub fn new(
        dfa: &Dfa<VerdictId>,
        verdicts: &'a [Verdict],
        (mode, mode_names): (ModeId, &'a [String]),
        context_names: &[Vec<String>],
        labels: &mut Labels,
    ) -> Self {
        let reachable = dfa.reachable(&dfa.distinct_starts(mode));
        let mut numbers = vec![0; dfa.len()];
        reachable.iter().enumerate().for_each(|(index, state)| numbers[state.index()] = index + 1);
        let most_states = MOST_CELLS / dfa.columns / mode_names.len().max(1);
        let shown = &reachable[..reachable.len().min(most_states.max(1))];
        let columns = columns(dfa, shown);

        let mut starts = Vec::new();
        let rows: Vec<&[StateId]> = dfa.starts_by_context(mode).collect_vec();
        for (row, contexts) in grouped(&rows) {
            let token = previous_token(&contexts, context_names);
            for (start, previous) in grouped(row).into_iter().filter(|it| it.0 != StateId::DEAD) {
                let character = neighbour(&previous, dfa.columns, "after", "at the start", labels);
                let condition = token.iter().cloned().chain(character).reduce(|a, b| a + ", " + &b);
                starts.push((numbers[start.index()], condition));
            }
        }
        let mut state = |&state: &StateId| {
            let (row, mut accepts) = (dfa.accepts(state), Vec::new());
            for (verdict, next) in grouped(row) {
                let Some(verdict) = verdict else { continue };
                let condition = neighbour(&next, row.len(), "before", "at the end", labels);
                accepts.push((&verdicts[verdict.index()], condition));
            }
            let targets = dfa.targets(state);
            let number = |column: &Vec<ClassId>| numbers[targets[column[0].index()].index()];
            State { targets: columns.iter().map(number).collect_vec(), accepts }
        };
        let states = shown.iter().map(&mut state).collect_vec();
        let mode_name = mode_names.get(mode.index()).map(String::as_str);
        Self { mode_name, starts, columns, states, left_out: reachable.len() - shown.len() }
    }
}

fn columns(dfa: &Dfa<VerdictId>, states: &[StateId]) -> Vec<Vec<ClassId>> {
    let moves = |class: usize| -> Vec<(StateId, StateId)> {
        let steps = states.iter().map(|&state| (state, dfa.step(state, ClassId::new(class))));
        steps.filter(|step| step.1 != StateId::DEAD).collect_vec()
    };
    let by_class: Vec<_> = (0..dfa.columns - 1).map(moves).collect_vec();
    grouped(&by_class).into_iter().filter(|it| !it.0.is_empty()).map(|it| it.1).collect_vec()
}

/// Each distinct value of a row, with the classes that have it.
fn grouped<T: Clone + Eq + std::hash::Hash>(row: &[T]) -> Vec<(T, Vec<ClassId>)> {
    let (mut values, mut classes) = (Interner::default(), Vec::new());
    for (class, value) in row.iter().enumerate() {
        let index = values.intern(value);
        classes.resize(values.values.len(), Vec::new());
        classes[index].push(ClassId::new(class));
    }
    values.values.into_iter().zip(classes).collect_vec()
}

/// A test of the previous token, in words: it leaves one of the contexts with the `chosen` indices.
/// There is none if every context passes.
fn previous_token(chosen: &[ClassId], context_names: &[Vec<String>]) -> Option<String> {
    let is_chosen = |context: usize| chosen.contains(&ClassId::new(context));
    // The first context has no names, so its side is described by naming the other.
    let listed = (0..context_names.len()).filter(|&context| is_chosen(context) != is_chosen(0));
    let names: Vec<&str> =
        listed.flat_map(|it| &context_names[it]).map(String::as_str).collect_vec();
    let not = if is_chosen(0) { "not " } else { "" };
    (!names.is_empty()).then(|| format!("{not}after the token {}", names.join(" or ")))
}

/// A test of a neighbour, in words: it is in one of `chosen`, of which the last of all `columns`
/// stands for the `edge` of the input. There is none if every column passes.
fn neighbour(
    chosen: &[ClassId],
    columns: usize,
    preposition: &str,
    edge: &str,
    labels: &mut Labels,
) -> Option<String> {
    let nothing = ClassId::new(columns - 1);
    Some(match chosen.strip_suffix(&[nothing]) {
        _ if chosen.len() == columns => return None,
        None => match labels.of(chosen) {
            label if label.starts_with("not ") => {
                format!("{preposition} anything but {}", &label[4..])
            }
            label => format!("{preposition} {label}"),
        },
        Some([]) => edge.to_owned(),
        Some(classes) => match labels.of(classes) {
            label if label.starts_with("not ") => format!("not {preposition} {}", &label[4..]),
            label => format!("{edge} or {preposition} {label}"),
        },
    })
}

//! Words for the cases into which look-aheads divide a class of characters.

use crate::automaton::Alphabet;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::ClassId;
use crate::pattern::excerpt;
use crate::rules::RuleSet;

/// By plain class: each of its cases, and when that applies.
#[derive(Default)]
pub struct Cases(Vec<Vec<(ClassId, String)>>);

impl Cases {
    pub fn new(alphabet: &Alphabet, rules: &RuleSet) -> Self {
        let Some(decider) = &alphabet.decider else { return Self::default() };
        let describe = |class: ClassId, case: ClassId| {
            let mut tests = Vec::new();
            for (place, id) in decider.look_aheads.iter().enumerate() {
                let matches = decider.outcome(case)[place];
                let not = if matches { "" } else { "not " };
                let test = format!("{not}/{}/", excerpt(&rules.look_aheads[id.index()].text));
                let varies = decider.cases(class).any(|it| decider.outcome(it)[place] != matches);
                if varies && !tests.contains(&test) {
                    tests.push(test);
                }
            }
            (case, tests.join(" and "))
        };
        let of_class = |class| decider.cases(class).map(|case| describe(class, case)).collect_vec();
        Self(alphabet.plain_classes().map(of_class).collect_vec())
    }

    /// Divides `classes` into the plain classes that are there with all their cases, and the
    /// others, which are grouped by the words for when they are there.
    pub fn divide(&self, classes: &[ClassId]) -> (Vec<ClassId>, Vec<(String, Vec<ClassId>)>) {
        if self.0.is_empty() {
            return (classes.to_vec(), Vec::new());
        }
        let (mut whole, mut partial) = (Vec::new(), Vec::<(String, Vec<ClassId>)>::new());
        for (class, cases) in (0..).map(ClassId::new).zip(&self.0) {
            let present = cases.iter().filter(|(case, _)| classes.contains(case));
            let conditions: Vec<&str> = present.map(|(_, words)| words.as_str()).collect_vec();
            if conditions.len() == cases.len() {
                whole.push_all(classes.contains(&class).then_some(class));
            } else if !conditions.is_empty() {
                let words = conditions.join(", or ");
                match partial.iter_mut().find(|(earlier, _)| *earlier == words) {
                    Some((_, classes)) => classes.push(class),
                    None => partial.push((words, vec![class])),
                }
            }
        }
        (whole, partial)
    }
}

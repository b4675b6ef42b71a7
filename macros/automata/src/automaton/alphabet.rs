//! The coarsest division of characters into classes that every set respects.
//!
//! The sets `[a-z]` and `[a-f0-9]` give four classes: `a-f`, `g-z`, `0-9`, and all else.

use std::rc::Rc;

use super::decider::Decider;
use super::{Limit, WORK_PER_CELL, most_work};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, Interner, SetId};
use crate::pattern::CharSet;
use crate::rules::RuleSet;
use crate::sorting::sort_and_dedup;

#[derive(Clone)]
pub struct Alphabet {
    pub is_text: bool,
    /// Where each run of characters of one class starts, in order, and its class.
    pub runs: Vec<(u32, ClassId)>,
    /// The characters of each class.
    classes: Vec<CharSet>,
    /// By set: its classes, in order. Empty for the sets that no rule uses.
    members: Vec<Vec<ClassId>>,
    /// With this, the last classes are cases of earlier ones, which only a look-ahead tells apart.
    pub decider: Option<Rc<Decider>>,
}

impl Alphabet {
    /// The work grows with the pieces of the sets, when these are cut wherever any begins or ends.
    pub(super) fn new(
        rules: &RuleSet,
        used: &[SetId],
        apart: &[CharSet],
        max_states: usize,
    ) -> Result<Self, Limit> {
        let end = CharSet::everything(rules.is_text).ranges()[0].1 + 1;
        let all_sets = || used.iter().map(|&id| rules.set(id)).chain(apart);
        let mut cuts = vec![0, end];
        for &(low, high) in all_sets().flat_map(CharSet::ranges) {
            cuts.push_all([cut(low), cut(high + 1)]);
        }
        sort_and_dedup(&mut cuts);
        let covered = |set: &CharSet| -> Vec<usize> {
            let index = |code| cuts.partition_point(|&it| it < cut(code));
            set.ranges().iter().flat_map(|&(low, high)| index(low)..index(high + 1)).collect_vec()
        };

        // Each set moves the pieces that it covers from their colours to new ones.
        let (mut colours, mut successors) = (vec![0; cuts.len() - 1], vec![0]);
        let most_work = most_work(max_states);
        let mut pieces_left = most_work / WORK_PER_CELL;
        for set in all_sets() {
            let (first_new, pieces) = (successors.len(), covered(set));
            pieces_left = pieces_left.checked_sub(pieces.len()).ok_or(Limit::Work(most_work))?;
            for piece in pieces {
                if successors[colours[piece]] < first_new {
                    successors[colours[piece]] = successors.len();
                    successors.push(0);
                }
                colours[piece] = successors[colours[piece]];
            }
        }

        let mut class_of_colour = vec![None; successors.len()];
        let (mut runs, mut ranges) = (Vec::new(), Vec::<Vec<(u32, u32)>>::new());
        for (piece, &colour) in colours.iter().enumerate() {
            let class = *class_of_colour[colour].get_or_insert_with(|| {
                ranges.push(Vec::new());
                ClassId::new(ranges.len() - 1)
            });
            ranges[class.index()].push((cuts[piece], cuts[piece + 1] - 1));
            runs.push((cuts[piece], class));
        }
        let mut members = vec![Vec::new(); rules.sets.len() + rules.look_aheads.len()];
        for &set in used {
            let classes = &mut members[set.index()];
            classes.push_all(covered(rules.set(set)).into_iter().map(|piece| runs[piece].1));
            sort_and_dedup(classes);
        }
        let classes = ranges.into_iter().map(CharSet::new).collect_vec();
        Ok(Self { is_text: rules.is_text, runs, classes, members, decider: None })
    }

    /// Adds a class for each of the decider's cases, and fills the `sets` that stand for its
    /// look-aheads. A class with several cases is put where its first case is.
    pub(super) fn add_cases(&mut self, decider: Decider, sets: &[SetId]) {
        for members in &mut self.members {
            let cases: Vec<ClassId> =
                members.iter().flat_map(|&it| decider.cases(it)).collect_vec();
            members.push_all(cases);
        }
        for &(class, _) in &decider.all_cases {
            self.classes.push(self.classes[class.index()].clone());
        }
        for (place, set) in sets.iter().enumerate() {
            let matches = |class: &ClassId| decider.outcome(*class)[place];
            self.members[set.index()] = self.classes().filter(matches).collect_vec();
        }
        self.decider = Some(Rc::new(decider));
    }

    /// The cases into which look-aheads divide `class`: none, or at least two.
    pub fn cases(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.decider.iter().flat_map(move |decider| decider.cases(class))
    }

    /// The classes that a character has by itself: all but the cases.
    pub fn plain_classes(&self) -> impl ExactSizeIterator<Item = ClassId> + use<> {
        let cases = self.decider.as_ref().map_or(0, |decider| decider.all_cases.len());
        (0..self.classes.len() - cases).map(ClassId::new)
    }

    pub fn classes(&self) -> impl ExactSizeIterator<Item = ClassId> + use<> {
        (0..self.classes.len()).map(ClassId::new)
    }

    /// The column after the last class. It stands for the end of the input, and also for its start.
    pub fn end_of_input(&self) -> ClassId {
        ClassId::new(self.classes.len())
    }

    pub fn characters(&self, class: ClassId) -> &CharSet {
        &self.classes[class.index()]
    }

    pub fn class_of(&self, code: u32) -> ClassId {
        self.runs[self.runs.partition_point(|run| run.0 <= code) - 1].1
    }

    /// The classes of the bytes that are whole characters: 128 in text, and otherwise 256.
    pub fn byte_classes(&self) -> Vec<ClassId> {
        (0..if self.is_text { 128 } else { 256 }).map(|code| self.class_of(code)).collect_vec()
    }

    /// The classes that have characters of several bytes.
    pub fn wide_classes(&self) -> Vec<ClassId> {
        let is_wide = |class: &ClassId| {
            self.is_text && self.characters(*class).ranges().iter().any(|range| range.1 >= 128)
        };
        self.plain_classes().filter(is_wide).collect_vec()
    }

    /// By column: the first column that is in just the same of the `tested` sets. If only `\w` is
    /// tested, one class of word characters stands for all of them, and one for the others.
    pub(super) fn representatives(&self, tested: &[SetId]) -> Vec<ClassId> {
        let (mut signatures, mut firsts) = (Interner::default(), Vec::new());
        let mut representatives = Vec::new();
        for column in 0..=self.classes.len() {
            let column = ClassId::new(column);
            let signature: Vec<bool> =
                tested.iter().map(|&set| self.contains(set, column)).collect_vec();
            let index = signatures.intern(&signature);
            if index == firsts.len() {
                firsts.push(column);
            }
            representatives.push(firsts[index]);
        }
        representatives
    }

    pub(super) fn contains(&self, set: SetId, class: ClassId) -> bool {
        self.members(set).binary_search(&class).is_ok()
    }

    pub(super) fn members(&self, set: SetId) -> &[ClassId] {
        &self.members[set.index()]
    }
}

/// Surrogates go with the character before them, so that no class is made of them alone.
fn cut(code: u32) -> u32 {
    if (0xD800..0xE000).contains(&code) { 0xE000 } else { code }
}

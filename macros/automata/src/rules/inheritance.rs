//! Which modes inherit from which.

use crate::collecting::CollectVec;
use crate::ids::ModeId;
use crate::sorting::sort_and_dedup;

#[derive(Default)]
pub struct Inheritance {
    /// By mode. It is empty if the grammar declares none.
    pub parents: Vec<Vec<ModeId>>,
}

impl Inheritance {
    /// Whether `ancestor` is a parent of `heir`, or a parent of one, and so on.
    pub fn inherits(&self, heir: ModeId, ancestor: ModeId) -> bool {
        !self.sources(heir, &[ancestor], &[]).is_empty()
    }

    /// The modes from which `heir` inherits a rule that is written for the modes `owners`. The
    /// modes `barred` neither get the rule nor pass it on.
    pub fn sources(&self, heir: ModeId, owners: &[ModeId], barred: &[ModeId]) -> Vec<ModeId> {
        let mut sources = Vec::new();
        let mut pending = if barred.contains(&heir) { Vec::new() } else { vec![heir] };
        let mut is_seen = vec![false; self.parents.len()];
        while let Some(mode) = pending.pop() {
            let is_new = |it: &ModeId| !std::mem::replace(&mut is_seen[it.index()], true);
            let parents = self.parents[mode.index()].iter().copied().filter(is_new);
            for parent in parents.filter(|it| !barred.contains(it)) {
                if owners.contains(&parent) { &mut sources } else { &mut pending }.push(parent);
            }
        }
        sources
    }

    /// By mode: how many generations above `heir` it is. Where there are several ways up, the
    /// longest counts, so that a mode is always nearer than those that it inherits from.
    pub fn distances(&self, heir: ModeId) -> Vec<usize> {
        let (mut distances, mut generation) = (vec![0; self.parents.len()], vec![heir]);
        for distance in 1..self.parents.len() {
            generation =
                generation.iter().flat_map(|it| &self.parents[it.index()]).copied().collect_vec();
            sort_and_dedup(&mut generation);
            generation.iter().for_each(|mode| distances[mode.index()] = distance);
        }
        distances
    }
}

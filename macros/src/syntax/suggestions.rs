//! "Did you mean", for a misspelt name.

use crate::collecting::CollectVec;

/// A line of help that names the candidate nearest to `word`, or nothing if none is near.
pub fn did_you_mean(word: &str, candidates: &[impl AsRef<str>]) -> String {
    nearest(word, candidates).map(|it| format!("\nhelp: did you mean `{it}`?")).unwrap_or_default()
}

/// The candidate that `word` is a misspelling of.
pub fn nearest<'a>(word: &str, candidates: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let (mut nearest, mut limit) = (None, (word.len() / 3).max(1) + 1);
    for candidate in candidates {
        let distance = edit_distance(word, candidate.as_ref());
        if distance < limit {
            (nearest, limit) = (Some(candidate.as_ref()), distance);
        }
    }
    nearest
}

/// Insertions, deletions, replacements and swaps of neighbours; case does not count.
fn edit_distance(left: &str, right: &str) -> usize {
    let letters = |word: &str| word.to_lowercase().chars().take(64).collect_vec();
    let (left, right) = (letters(left), letters(right));
    let mut costs = vec![vec![0; right.len() + 1]; left.len() + 1];
    for i in 0..=left.len() {
        for j in 0..=right.len() {
            costs[i][j] = if i == 0 || j == 0 {
                i + j
            } else {
                let replace = costs[i - 1][j - 1] + usize::from(left[i - 1] != right[j - 1]);
                let is_swap =
                    i > 1 && j > 1 && (left[i - 1], left[i - 2]) == (right[j - 2], right[j - 1]);
                let swap = if is_swap { costs[i - 2][j - 2] + 1 } else { usize::MAX };
                replace.min(swap).min(costs[i - 1][j] + 1).min(costs[i][j - 1] + 1)
            };
        }
    }
    costs[left.len()][right.len()]
}

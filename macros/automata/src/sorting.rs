//! Stable sorts that share one copy of the standard library's.
//!
//! Each use of `slice::sort` makes a copy of its own, which every user's first build compiles.

use std::cmp::Ordering;

use crate::collecting::CollectVec;

pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

pub fn sort_and_dedup<T: Ord>(items: &mut Vec<T>) {
    sort(items);
    items.dedup();
}

pub fn sort_by_key<T, Key: Ord>(items: &mut [T], key: impl Fn(&T) -> Key) {
    sort_by(items, |a, b| key(a).cmp(&key(b)));
}

pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for (a, b) in swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
        items.swap(a, b);
    }
}

/// The pairs of places to swap, in turn, to sort a list of `len` items.
fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut swaps = Vec::new();
    if (1..len).all(|place| compare(place - 1, place).is_le()) {
        return swaps;
    }
    // By place: where the item that belongs there is now.
    let mut sources: Vec<usize> = (0..len).collect_vec();
    sources.sort_by(|&a, &b| compare(a, b));
    for first in 0..len {
        // The item from `first` is passed along its cycle, to the place that wants it.
        let mut place = first;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == first {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut ours: Vec<_> = (0..rng.usize(..40)).map(|place| (rng.u8(..6), place)).collect();
            let mut expected = ours.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by_key(&mut ours, |item| item.0);
            assert_eq!(ours, expected);
        }
    }
}

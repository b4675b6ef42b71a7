//! One grammar through every front end, for the tests of a single option.

use maxmunch::Streamable;
use maxmunch_oracle::seeds;
use maxmunch_tests::{
    Differential, Editable, FromBytes, Lists, Peekable, Subject, Testable, check_peeking,
    check_stream_peeking,
};

/// Holds `T`, which is declared in `source`, against the oracle on texts made of `parts`: whole, on
/// streams, in lists that are edited, and under random peeks and rewinds. `U` is `T` once more.
#[track_caller]
pub fn check<T, U>(source: &str, parts: &[&str])
where
    T: Testable + Editable + for<'s> Peekable<'s, Mode = U::Mode>,
    U: for<'a> Streamable<Lent<'a> = U, Source: FromBytes, Extras = ()> + std::fmt::Debug,
{
    let differential = Differential::read(Subject::of::<T>(), source);
    for seed in seeds(30) {
        let (text, material) = (text(parts, 60, seed), text(parts, 30, !seed));
        let (text, material) = (text.as_bytes(), material.as_bytes());
        differential.check_streams(text, seed);
        differential.check_invalid_bytes(text, seed);
        Lists::of::<T>().check(text, seed);
        Lists::of::<T>().check_edits(text, material, 8, seed);
        check_peeking::<T>(text, |_| true, seed);
        check_stream_peeking::<T, U>(text, |_| true, seed);
    }
}

/// `count` of `parts`, drawn at random.
pub fn text(parts: &[&str], count: usize, seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..count).map(|_| parts[rng.usize(..parts.len())]).collect()
}

//! Counting the bytes that a lexer reads.

use std::cell::Cell;

thread_local! {
    static STEPS: Cell<usize> = const { Cell::new(0) };
}

/// For `#[lexer(__steps = …)]`.
pub fn count_steps(bytes: usize) {
    STEPS.set(STEPS.get() + bytes);
}

/// The steps counted while `work` runs.
pub fn steps_of<R>(work: impl FnOnce() -> R) -> usize {
    let before = STEPS.get();
    work();
    STEPS.get() - before
}

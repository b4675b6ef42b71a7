//! The rows: which two programs race, on which text, and how fast maxmunch means to be.

use maxmunch_bench_programs_logos::output::Program;
use maxmunch_bench_programs_logos::{by_hand, programs as logos};

use crate::texts::Text;
use crate::{built_in, programs as ours};

pub struct Row {
    /// The kind of program, such as `parser`.
    pub group: &'static str,
    /// The group and the text's language, such as `parser-rust`.
    pub name: String,
    pub text: Text,
    pub maxmunch: Program,
    pub logos: Program,
    /// The least speed that maxmunch aims for in this build, as a multiple of logos's.
    pub target: f64,
}

pub fn rows() -> Vec<Row> {
    use Text::{C, Python, Rust, StrayQuote, Templates};

    // The targets are those of a release build and of a debug build.
    let rows = [
        ("bare", Rust, ours::bare_rust(), logos::bare_rust(), [2.4, 1.0]),
        ("bare", C, ours::bare_c(), logos::bare_c(), [2.4, 1.0]),
        ("parser", Rust, built_in::parser_rust(), logos::slot_rust(), [1.0, 0.7]),
        ("parser", C, built_in::parser_c(), logos::slot_c(), [1.0, 0.7]),
        ("kinds", Rust, built_in::kinds_rust(), logos::slot_rust(), [1.5, 1.0]),
        ("kinds", C, built_in::kinds_c(), logos::slot_c(), [1.5, 1.0]),
        ("slot", Rust, ours::slot_rust(), logos::slot_rust(), [1.4, 1.0]),
        ("slot", C, ours::slot_c(), logos::slot_c(), [1.4, 1.0]),
        ("cloning", Rust, ours::cloning_rust(), logos::cloning_rust(), [1.0, 1.0]),
        ("cloning", C, ours::cloning_c(), logos::cloning_c(), [1.0, 1.0]),
        ("callbacks", Rust, ours::callbacks(), logos::callbacks(), [2.0, 1.0]),
        ("renamed", Rust, ours::renamed(), logos::renamed(), [2.0, 1.0]),
        ("lossless", Rust, ours::lossless(), logos::lossless(), [2.0, 1.0]),
        ("inner", Rust, ours::inner_rust(), logos::inner_rust(), [1.7, 1.0]),
        ("inner", C, ours::inner_c(), logos::inner_c(), [1.7, 1.0]),
        ("unmatched", Rust, built_in::unmatched(), by_hand::unmatched(), [1.0, 1.0]),
        ("unmatched", C, built_in::unmatched(), by_hand::unmatched(), [1.0, 1.0]),
        ("unmatched", Python, built_in::unmatched(), by_hand::unmatched(), [1.0, 1.0]),
        ("runs", Rust, built_in::runs(), by_hand::runs(), [2.0, 1.0]),
        ("runs", C, built_in::runs(), by_hand::runs(), [2.0, 1.0]),
        ("runs", Python, built_in::runs(), by_hand::runs(), [2.0, 1.0]),
        ("morph", Templates, ours::morph(), logos::morph(), [1.8, 1.0]),
        ("modes", Templates, built_in::modes(), logos::morph(), [2.0, 1.0]),
        ("layout", Python, built_in::layout(), by_hand::layout(), [1.8, 1.0]),
        ("stray", StrayQuote, ours::bare_rust(), logos::bare_rust(), [1.5, 1.0]),
    ];
    let rows = rows.into_iter().map(|(group, text, maxmunch, logos, [release, debug])| Row {
        group,
        name: format!("{group}-{}", text.language()),
        text,
        maxmunch,
        logos,
        target: if cfg!(debug_assertions) { debug } else { release },
    });
    rows.collect()
}

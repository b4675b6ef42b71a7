//! `lex python --json` against Python 3.11's `tokenize`. The comparison is in `compare.py`.
//!
//! Run it with `cargo test -p maxmunch-examples --test python -- --ignored`. The variable `PYTHON`
//! names the interpreter if it is not `python3.11`.

use std::env;
use std::process::Command;

fn compare(corpus: &str) {
    let python = env::var_os("PYTHON").unwrap_or("python3.11".into());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/python/compare.py");
    let status = Command::new(&python).args([script, env!("CARGO_BIN_EXE_lex"), corpus]).status();
    assert!(status.unwrap_or_else(|error| panic!("cannot run {python:?}: {error}")).success());
}

#[test]
#[ignore = "needs Python 3.11"]
fn the_standard_library_agrees() {
    compare("--stdlib");
}

#[test]
#[ignore = "needs Python 3.11"]
fn odd_programs_agree() {
    compare("--odd");
}

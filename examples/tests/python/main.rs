//! The Python example against Python 3.11 itself. The comparisons are in the scripts beside this.
//!
//! Run it with `cargo test -p maxmunch-examples --test python -- --ignored`. The variable `PYTHON`
//! names the interpreter if it is not `python3.11`.

use std::process::Command;
use std::{env, fs};

use maxmunch::Lexer;
use maxmunch_examples::python::Python;

fn python() -> Command {
    Command::new(env::var_os("PYTHON").unwrap_or("python3.11".into()))
}

fn run(script: &str, args: &[&str]) {
    let script = format!("{}/tests/python/{script}", env!("CARGO_MANIFEST_DIR"));
    let status = python().args([&script, env!("CARGO_BIN_EXE_lex")]).args(args).status();
    assert!(status.expect("Python should run").success());
}

#[test]
#[ignore = "needs Python 3.11"]
fn the_standard_library_agrees() {
    run("compare.py", &["--stdlib"]);
}

#[test]
#[ignore = "needs Python 3.11"]
fn odd_programs_agree() {
    run("compare.py", &["--odd"]);
}

#[test]
#[ignore = "needs Python 3.11"]
fn odd_layout_agrees_with_the_compiler() {
    run("layout.py", &[]);
}

#[test]
#[ignore = "needs Python 3.11"]
fn pieces_rebuild_the_standard_library() {
    let list = "import compare; print(*compare.corpus(['--stdlib']), sep='\\n')";
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/python");
    let output = python().args(["-B", "-c", list]).current_dir(folder).output().unwrap();
    let paths = String::from_utf8(output.stdout).unwrap();
    for path in paths.lines() {
        // A few files are not UTF-8. As Latin-1, any bytes are text.
        let source = String::from_utf8(fs::read(path).unwrap())
            .unwrap_or_else(|error| error.as_bytes().iter().copied().map(char::from).collect());
        let rebuilt: String =
            Python::lexer(&source).pieces().map(|(_, span)| &source[span]).collect();
        assert!(rebuilt == source, "{path}");
    }
    println!("{} files", paths.lines().count());
    assert!(paths.lines().count() > 500);
}

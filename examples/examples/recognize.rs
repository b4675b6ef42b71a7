//! Runs the JavaScript recognizer on files: `cargo run --example recognize -- script|module FILE...`.
//!
//! Each file gets a line, with its findings and their offsets, or with its first error.

use std::process::ExitCode;
use std::{env, fs};

use maxmunch_examples::recognizer::{Goal, recognize};

fn main() -> ExitCode {
    let mut args = env::args_os().skip(1);
    let goal = match args.next().as_ref().and_then(|word| word.to_str()) {
        Some("script") => Goal::Script,
        Some("module") => Goal::Module,
        _ => {
            eprintln!("usage: recognize script|module FILE...");
            return ExitCode::from(2);
        }
    };
    let mut status = ExitCode::SUCCESS;
    for path in args {
        let source = fs::read_to_string(&path).map_err(|error| error.to_string());
        match source.and_then(|text| recognize(&text, goal).map_err(|error| error.to_string())) {
            Ok(findings) => {
                let words = findings.iter().map(|(kind, span)| format!(" {kind:?}@{}", span.start));
                println!("{path:?}: ok{}", words.collect::<String>());
            }
            Err(message) => {
                println!("{path:?}: {message}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

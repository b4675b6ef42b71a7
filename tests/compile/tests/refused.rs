//! Each diagnostic has a file in `cases/`, and an entry in `docs/errors.md` that is held to it.
//! `cases/variations/` has the same messages in other settings, and several at once.
//!
//! After changing a message, run this with `TRYBUILD=overwrite` and read the difference.

use std::fs;
use std::path::Path;

const MANUAL: &str = include_str!("../../../docs/errors.md");

struct Case {
    name: String,
    lines: Vec<String>,
    errors: Vec<String>,
}

/// A message in the manual, and the lines of its example before and after the fix.
#[derive(Default)]
struct Entry {
    message: &'static str,
    wrong: Vec<&'static str>,
    fixed: Vec<&'static str>,
}

fn cases() -> Vec<Case> {
    let paths = fs::read_dir("cases").unwrap().map(|file| file.unwrap().path());
    let read = |path: &Path, extension| fs::read_to_string(path.with_extension(extension)).unwrap();
    let message = |line: &str| Some(line.strip_prefix("error")?.split_once(": ")?.1.to_owned());
    let case = |path: &Path| Case {
        name: path.file_stem().unwrap().to_str().unwrap().to_owned(),
        lines: read(path, "rs").lines().map(|line| line.trim().to_owned()).collect(),
        errors: read(path, "stderr").lines().filter_map(message).collect(),
    };
    let sources = paths.filter(|path| path.extension().is_some_and(|it| it == "rs"));
    sources.map(|path| case(&path)).collect()
}

fn entries() -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    let blocks = MANUAL.split("```diff").skip(1).map(|rest| rest.split("```").next().unwrap());
    for (mark, text) in blocks.flat_map(str::lines).filter_map(|line| line.split_at_checked(1)) {
        if mark == "#" {
            entries.push(Entry { message: text.trim(), ..Entry::default() });
        } else if let Some(entry) = entries.last_mut() {
            entry.wrong.extend((mark != "+").then(|| text.trim()));
            entry.fixed.extend((mark != "-").then(|| text.trim()));
        }
    }
    entries
}

impl Entry {
    /// The line of `case` at which this example starts, if it is about that case.
    fn place_in(&self, case: &Case) -> Option<usize> {
        let is_here = |&at: &usize| case.lines[at..].iter().take(self.wrong.len()).eq(&self.wrong);
        (0..case.lines.len()).find(is_here).filter(|_| case.errors == [self.message])
    }
}

/// A program with a module for each case, as the manual fixes it.
fn fixed_cases() -> String {
    let (mut entries, mut program) = (entries(), String::from("#![allow(unused)]\nfn main() {}\n"));
    for case in cases() {
        assert_eq!(case.errors.len(), 1, "one mistake gives one error: {}", case.name);
        let found =
            entries.iter().enumerate().find_map(|(index, it)| Some((index, it.place_in(&case)?)));
        let (index, start) = found.unwrap_or_else(|| panic!("the manual lacks {}", case.name));
        let Entry { wrong, fixed, .. } = entries.remove(index);
        // An example too long for the manual has no fix to try.
        if !wrong.is_empty() {
            let mut lines: Vec<&str> = case.lines.iter().map(String::as_str).collect();
            lines.splice(start..start + wrong.len(), fixed);
            program += &format!("mod {} {{\n{}\n}}\n", case.name, lines.join("\n"));
        }
    }
    let untested: Vec<&str> = entries.iter().map(|entry| entry.message).collect();
    assert!(untested.is_empty(), "the manual has entries with no case: {untested:#?}");
    program
}

#[test]
fn each_mistake_gets_its_message() {
    trybuild::TestCases::new().compile_fail("cases/**/*.rs");
}

#[test]
fn the_manual_has_each_message_and_a_fix_that_compiles() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("fixed_cases.rs");
    fs::write(&path, fixed_cases()).unwrap();
    trybuild::TestCases::new().pass(path);
}

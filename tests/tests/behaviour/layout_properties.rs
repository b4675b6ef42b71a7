//! Layout on random input: against a line-by-line model, and balanced whatever the input.

use fastrand::Rng;
use maxmunch_oracle::seeds;
use maxmunch_tests::{Subject, assert_same, damage};

use crate::layout::{Before, ByTable, Mixed, Python, Units, UnitsBefore};

/// Indented lines of anything, brackets that do not match and unclosed tokens included.
pub fn messy_lines(seed: u64) -> String {
    const PIECES: [&str; 24] = [
        "a", "name", "a", " ", " ", "(", ")", ")", "# x", "; x", "'x\n'", "/*\n*/", "\\\n", "?",
        "\t", "\x0C", "\"", "{", "}", "+", "-", "--", "é", "\r",
    ];
    let rng = &mut Rng::with_seed(seed);
    let mut text = String::new();
    for _ in 0..rng.usize(..25) {
        text += ["\n", "\n", "\r\n", "\r"][rng.usize(..4)];
        text += &" ".repeat(rng.usize(..4) * rng.usize(1..3));
        text.extend((0..rng.usize(..4)).map(|_| PIECES[rng.usize(..PIECES.len())]));
    }
    text.split_off(text.len().min(1))
}

#[test]
fn indents_and_dedents_balance_on_any_input() {
    let subjects = [
        Subject::of::<Python>,
        Subject::of::<Before>,
        Subject::of::<Units>,
        Subject::of::<UnitsBefore>,
        Subject::of::<Mixed>,
    ];
    for (subject, seed) in subjects.iter().flat_map(|of| seeds(150).map(|seed| (of(), seed))) {
        let input = messy_lines(seed);
        let (mut depth, mut end) = (0_usize, 0);
        for seen in subject.lex(input.as_bytes(), seed) {
            depth += usize::from(seen.name() == "Indent");
            depth = depth.checked_sub(usize::from(seen.name() == "Dedent")).expect(&input);
            assert!(seen.span.start >= end, "{seen:?} overlaps a token in {input:?}");
            end = seen.span.end;
        }
        assert_eq!(depth, 0, "{} on {input:?}", subject.name);
    }
}

#[test]
fn the_fast_path_for_usual_lines_changes_no_token() {
    for seed in seeds(300) {
        let (input, _) = program(&mut Rng::with_seed(seed), None);
        for input in [input.replace('\n', "\r\n"), input, messy_lines(seed)] {
            let [fast, slow] = [Subject::of::<Python>(), Subject::of::<ByTable>()]
                .map(|it| it.whole(input.as_bytes()));
            assert_same(&fast, &slow, input.as_bytes(), seed);
        }
    }
}

#[test]
fn cuts_do_not_matter_with_invalid_bytes() {
    for seed in seeds(100) {
        let input = damage(messy_lines(seed).as_bytes(), &mut Rng::with_seed(seed));
        Subject::of::<Python>().streamed(&input, seed);
        Subject::of::<Mixed>().streamed(&input, seed);
    }
}

/// A program with good indentation, and its tokens with the newline after each line and before it.
fn program(rng: &mut Rng, unit: Option<usize>) -> (String, [Vec<&'static str>; 2]) {
    const LINES: [(&str, &[&str]); 6] = [
        ("a", &["Name"]),
        ("some longer names  # and a comment", &["Name"; 3]),
        ("(\n a\n\n   # x\n)", &["Open", "Name", "Close"]),
        ("a \\\nb", &["Name"; 2]),
        ("'\n' ; x", &["Text", "Remark"]),
        ("/* x */ a", &["Name"]),
    ];
    let (mut text, mut after, mut before) = (String::new(), Vec::new(), Vec::new());
    let mut levels = vec![0];
    for _ in 0..rng.usize(..30) {
        if rng.usize(..4) == 0 {
            text +=
                &format!("{:1$}{2}\n", "", rng.usize(..90), ["", "# x", "/*\n*/"][rng.usize(..3)]);
        }
        let kept = rng.usize(1..=levels.len());
        let mut marks = vec!["Dedent"; levels.len() - kept];
        levels.truncate(kept);
        if marks.is_empty() && rng.usize(..4) > 0 {
            levels.push(levels[kept - 1] + unit.unwrap_or(rng.usize(1..40)));
            marks.push("Indent");
        }
        let (line, tokens) = LINES[rng.usize(..LINES.len())];
        text += &format!("{:1$}{line}\n", "", levels[levels.len() - 1]);
        after.extend([&marks, tokens, &["Newline"]].concat());
        before.extend([&marks, &["Newline"][..], tokens].concat());
    }
    text.truncate(text.len().saturating_sub(rng.usize(..2)));
    let last = [vec!["Dedent"; levels.len() - 1], vec!["End"]].concat();
    (text, [after, before].map(|tokens| [tokens, last.clone()].concat()))
}

#[test]
fn programs_give_the_blocks_they_were_written_with() {
    let forms = [
        (None, [Subject::of::<Python>(), Subject::of::<Before>()]),
        (Some(2), [Subject::of::<Units>(), Subject::of::<UnitsBefore>()]),
    ];
    for ((unit, subjects), seed) in forms.iter().flat_map(|form| seeds(40).map(move |s| (form, s)))
    {
        let (text, expected) = program(&mut Rng::with_seed(seed), *unit);
        for (subject, expected) in subjects.iter().zip(expected) {
            let all = subject.lex(text.as_bytes(), seed);
            let names: Vec<&str> = all.iter().map(|seen| seen.name()).collect();
            assert_same(&names, &expected, text.as_bytes(), subject.name);
        }
    }
}

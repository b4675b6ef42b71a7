//! The `lex` program, run as a user runs it.

mod dumps;
mod errors;
mod files;
mod output;
mod pipes;
mod views;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{fs, thread};

use serde_json::Value;

const LANGUAGES: [&str; 13] = [
    "c",
    "csv",
    "go",
    "javascript",
    "json",
    "litil",
    "msl",
    "mysql",
    "python",
    "rust",
    "sql",
    "template",
    "toml",
];

#[derive(Debug)]
struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    fn of(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        Self {
            status: output.status.code().expect("no signal"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// The output of a run that must have had no error.
    #[track_caller]
    fn clean(self) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    /// The message of a run that must have had just one error.
    #[track_caller]
    fn only_error(self) -> String {
        assert_eq!((self.status, self.stderr.matches("error:").count()), (1, 1), "{}", self.stderr);
        self.stderr
    }
}

fn spawn(args: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lex"));
    command.args(args).env_remove("CLICOLOR_FORCE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn lex(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = spawn(args);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    thread::scope(|scope| {
        // `lex` may stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        Run::of(child)
    })
}

fn objects(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
}

fn sample(language: &str) -> String {
    let path = format!("{}/samples/sample.{language}", env!("CARGO_MANIFEST_DIR"));
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

fn scratch_file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path: PathBuf = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, contents).unwrap();
    path.into_os_string().into_string().unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

/// Escape, bell, delete, a C1 control, a line separator and a right-to-left override.
const CONTROLS: &str = "\x1B[2J\x07\x7F\u{9B}\u{2028}\u{202E}";

#[track_caller]
fn assert_printable(text: &str) {
    let is_raw = |c: char| c != '\n' && (c.is_control() || matches!(c, '\u{2028}' | '\u{202E}'));
    assert!(!text.contains(is_raw), "{text:?}");
}

//! What every driver does. `compare.py` builds each driver once on logos and once on the stand-in.
//!
//! | arguments | output |
//! |---|---|
//! | `show FILE…` | Each file's tokens, and its parse result. |
//! | `time FILE…` | The nanoseconds of the quickest pass of the lexer over all the files. |

use std::fmt::Debug;
use std::hint::black_box;
use std::io::{BufWriter, Write, stdout};
use std::time::{Duration, Instant};
use std::{env, fs, panic};

use logos::Lexer;
use logos::Logos;

pub struct Driver {
    pub show_tokens: fn(&str) -> String,
    pub consume_tokens: fn(&str) -> usize,
    pub parse: fn(&str) -> String,
}

pub fn show<'s, T: Logos<'s> + Debug>(lexer: Lexer<'s, T>) -> String {
    lexer.spanned().map(|item| format!("{item:?}\n")).collect()
}

/// Hands each item and its span to code that the optimizer cannot see.
pub fn consume<'s, T: Logos<'s>>(lexer: Lexer<'s, T>) -> usize {
    let mut count = 0;
    for (item, span) in lexer.spanned() {
        black_box((&item, span.start, span.end));
        count += 1;
    }
    count
}

impl Driver {
    pub fn run(&self) {
        let mut arguments = env::args().skip(1);
        let command = arguments.next().expect("a command");
        let read = |path: String| (fs::read_to_string(&path).expect("a UTF-8 file"), path);
        let files: Vec<(String, String)> = arguments.map(read).collect();
        match &*command {
            "show" => self.show(&files),
            "time" => self.time(&files),
            other => panic!("unknown command {other:?}"),
        }
    }

    /// Some of the crates panic on damaged text. They must then do so on both builds.
    fn show(&self, files: &[(String, String)]) {
        panic::set_hook(Box::new(|_| {}));
        let mut out = BufWriter::new(stdout().lock());
        for (text, path) in files {
            for step in [self.show_tokens, self.parse] {
                let result = panic::catch_unwind(|| step(text));
                writeln!(out, "== {path}\n{}", result.as_deref().unwrap_or("panicked")).unwrap();
            }
        }
    }

    fn time(&self, files: &[(String, String)]) {
        let (began, mut best) = (Instant::now(), Duration::MAX);
        while began.elapsed() < Duration::from_millis(100) {
            let start = Instant::now();
            for (text, _) in files {
                black_box((self.consume_tokens)(black_box(text)));
            }
            best = best.min(start.elapsed());
        }
        println!("{}", best.as_nanos());
    }
}

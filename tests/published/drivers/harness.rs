//! What every driver does: it prints the tokens and the parse result of each file that it is given.
//! `compare.py` builds each driver once on logos and once on the stand-in.

use std::fmt::Debug;
use std::io::{BufWriter, Write, stdout};
use std::{env, fs, panic};

use logos::Lexer;
use logos::Logos;

pub struct Driver {
    pub show_tokens: fn(&str) -> String,
    pub parse: fn(&str) -> String,
}

pub fn show<'s, T: Logos<'s> + Debug>(lexer: Lexer<'s, T>) -> String {
    lexer.spanned().map(|item| format!("{item:?}\n")).collect()
}

impl Driver {
    /// Some of the crates panic on damaged text. They must then do so on both builds.
    pub fn run(&self) {
        let read = |path: String| (fs::read_to_string(&path).expect("a UTF-8 file"), path);
        let files: Vec<(String, String)> = env::args().skip(1).map(read).collect();
        panic::set_hook(Box::new(|_| {}));
        let mut out = BufWriter::new(stdout().lock());
        for (text, path) in &files {
            for step in [self.show_tokens, self.parse] {
                let result = panic::catch_unwind(|| step(text));
                writeln!(out, "== {path}\n{}", result.as_deref().unwrap_or("panicked")).unwrap();
            }
        }
    }
}

//! re2c's lexers, compiled when first wanted and loaded into this process.
#![allow(unsafe_code, reason = "calls C")]

use std::ffi::{CStr, c_char, c_int};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;
use std::{fs, iter};

use anyhow::{Result, bail};
use libloading::Library;
use maxmunch_bench_kit::tools::{output, scratch};
use maxmunch_bench_peers::Lexeme;
use maxmunch_bench_peers::with_logos::{JSON_KINDS, RUST_KINDS};
use regex_syntax::hir::{Class, HirKind};
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

const DRIVER: &str = include_str!("../../grammars/driver.re");

/// A grammar in re2c's syntax.
#[derive(Clone, Copy)]
pub struct Rules {
    text: &'static str,
    kinds: &'static [&'static str],
}

pub const JSON: Rules = Rules { text: include_str!("../../grammars/json.re"), kinds: JSON_KINDS };
pub const RUST: Rules = Rules { text: include_str!("../../grammars/rust.re"), kinds: RUST_KINDS };

/// A loaded lexer.
pub struct Re2c {
    digest: unsafe extern "C" fn(*const c_char) -> u64,
    step: unsafe extern "C" fn(*const c_char, *mut Lexeme) -> c_int,
    _library: Library,
}

impl Re2c {
    /// Fails if re2c or a C compiler is missing.
    pub fn load(rules: Rules) -> Result<Self> {
        let prelude = prelude(rules.kinds)?;
        let mut key = DefaultHasher::new();
        let version = output(Command::new("re2c").arg("--version"))?;
        (DRIVER, rules.text, &prelude, version).hash(&mut key);
        let folder = scratch(&format!("re2c-{:016x}", key.finish()))?;
        let path = folder.join("lexer.so");
        if !path.exists() {
            fs::write(folder.join("driver.re"), DRIVER)?;
            fs::write(folder.join("prelude.re"), prelude)?;
            fs::write(folder.join("rules.re"), rules.text)?;
            let run = |program, arguments: &[&str]| {
                output(Command::new(program).args(arguments).current_dir(&folder))
            };
            run("re2c", &["-b", "-i", "driver.re", "-o", "lexer.c"])?;
            run("cc", &["-O3", "-shared", "-fPIC", "lexer.c", "-o", "new.so"])?;
            fs::rename(folder.join("new.so"), &path)?;
        }
        // SAFETY: the library was built from `driver.re`, which has no initialisers and defines
        // both functions with these types. They are dropped together with the library.
        unsafe {
            let library = Library::new(path)?;
            let (digest, step) = (*library.get(b"digest")?, *library.get(b"step")?);
            Ok(Self { digest, step, _library: library })
        }
    }

    /// The timed loop.
    pub fn digest(&self, text: &CStr) -> u64 {
        // SAFETY: no rule reads past a NUL.
        unsafe { (self.digest)(text.as_ptr()) }
    }

    pub fn list(&self, text: &CStr) -> Vec<Lexeme> {
        let mut token = Lexeme::default();
        // SAFETY: as above, and `token.end` is zero or what the last step left, so within `text`.
        iter::from_fn(|| (unsafe { (self.step)(text.as_ptr(), &mut token) } != 0).then_some(token))
            .collect()
    }
}

fn prelude(kinds: &[&str]) -> Result<String> {
    Ok(format!(
        "enum {{ {}, Error = {} }};\n/*!re2c\nxid_start = {};\nxid_continue = {};\n*/\n",
        kinds.join(", "),
        Lexeme::ERROR,
        as_utf8(r"\p{XID_Start}")?,
        as_utf8(r"\p{XID_Continue}")?,
    ))
}

/// A Unicode class as alternatives of bytes.
fn as_utf8(class: &str) -> Result<String> {
    let HirKind::Class(Class::Unicode(ranges)) = regex_syntax::parse(class)?.into_kind() else {
        bail!("{class} is no Unicode class");
    };
    let bytes = |range: &Utf8Range| format!(r"[\x{:02x}-\x{:02x}]", range.start, range.end);
    let sequences = ranges.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
    let choices: Vec<String> =
        sequences.map(|sequence| sequence.as_slice().iter().map(bytes).collect()).collect();
    Ok(choices.join("\n  | "))
}

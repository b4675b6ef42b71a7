//! The command line.

use std::path::{Path, PathBuf};
use std::{env, process};

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, ValueEnum};
use maxmunch::Encoding;

use crate::encoding;
use crate::escape::{is_hidden, visible};
use crate::example::{PYTHON_DIALECTS, RUST_DIALECTS};

/// Prints the tokens of a file, one a line. The exit status is 1 if there was any error.
#[derive(Parser)]
#[command(name = "lex", version)]
pub struct Args {
    /// The grammar to use
    #[arg(ignore_case = true)]
    pub language: Language,

    /// The file to read; standard input if it is missing or `-`
    #[arg(conflicts_with_all = ["dot", "table", "fast_paths"])]
    file: Option<PathBuf>,

    /// The input's encoding, such as latin1, shift_jis or utf-16le, unless it starts with a byte
    /// order mark; offsets then count the text as UTF-8 [default: utf-8, or what Python's coding
    /// line says]
    #[arg(long, value_name = "NAME", value_parser = known_encoding)]
    pub encoding: Option<&'static Encoding>,

    /// The language's version: for python 3.11 (the default), 3.12 or 3.13; for rust
    /// 2015, 2018, 2021 (the default) or 2024
    #[arg(long, value_name = "VERSION", conflicts_with_all = ["dot", "table", "fast_paths"])]
    pub dialect: Option<String>,

    /// Stop at a token longer than this
    #[arg(long, value_name = "BYTES", default_value_t = 64 << 20)]
    pub max_token_len: usize,

    #[command(flatten, next_help_heading = "Output")]
    pub view: View,
}

#[derive(clap::Args)]
#[group(multiple = false)]
pub struct View {
    /// Print each token as a JSON object: kind, text, start, end, line, column
    #[arg(long)]
    pub json: bool,

    /// Show why the input was cut as it was: `-` kept the DFA alive, `=` accepted, `*` killed it
    #[arg(long)]
    pub trace: bool,

    /// Print the tokens as a tree of brackets (msl only)
    #[arg(long)]
    pub tree: bool,

    /// Print the grammar's state diagram, for Graphviz
    #[arg(long)]
    pub dot: bool,

    /// Print the grammar's transition table
    #[arg(long)]
    pub table: bool,

    /// Print which fast paths the grammar got, and why not the others
    #[arg(long)]
    pub fast_paths: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Language {
    /// C's preprocessing tokens
    C,
    /// Comma-separated values (RFC 4180)
    Csv,
    /// Go, with its automatic semicolons
    Go,
    /// JavaScript (ECMAScript 2025)
    #[value(alias = "js")]
    Javascript,
    /// JSON (RFC 8259)
    Json,
    /// A small language whose blocks are indented by two spaces
    Litil,
    /// A small expression language
    Msl,
    /// SQL in the dialect of MySQL and MariaDB
    Mysql,
    /// Python
    Python,
    /// Rust
    Rust,
    /// SQL in the dialect of PostgreSQL, with psql's commands and COPY data
    Sql,
    /// Strings with interpolation
    Template,
    /// TOML 1.1
    Toml,
}

impl Language {
    fn dialects(self) -> Vec<&'static str> {
        match self {
            Self::Python => PYTHON_DIALECTS.map(|(name, _)| name).into(),
            Self::Rust => RUST_DIALECTS.map(|(name, _)| name).into(),
            _ => Vec::new(),
        }
    }
}

impl Args {
    /// Exits with a message if the arguments are wrong.
    pub fn from_command_line() -> Self {
        let error = match Self::try_parse() {
            Ok(args) if args.view.tree && args.language != Language::Msl => {
                Self::command().error(ErrorKind::ArgumentConflict, "only msl has a --tree")
            }
            Ok(Self { language, dialect: Some(name), .. })
                if !language.dialects().contains(&name.as_str()) =>
            {
                let message = match &language.dialects()[..] {
                    [] => "only python and rust have a --dialect".into(),
                    names => format!("no dialect '{name}'; there are {}", names.join(", ")),
                };
                Self::command().error(ErrorKind::InvalidValue, message)
            }
            Ok(args) => return args,
            Err(error) => error,
        };
        // clap quotes a wrong argument as it is.
        let has_hidden = env::args_os().any(|arg| arg.to_string_lossy().contains(is_hidden));
        if has_hidden && error.use_stderr() {
            error.to_string().lines().for_each(|line| anstream::eprintln!("{}", visible(line)));
            process::exit(error.exit_code());
        }
        error.exit()
    }

    /// `None` for standard input.
    pub fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

fn known_encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    encoding::named(name)
        .ok_or("unknown encoding; try utf-8, utf-16le, latin1, windows-1251, shift_jis or gbk")
}

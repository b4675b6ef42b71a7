//! A token as one line of output.

use std::fmt::Debug;
use std::io::{self, Write};

use maxmunch::{Lexer, Token};

use crate::Output;
use crate::escape::write_quoted;

pub struct Printer {
    is_json: bool,
    /// The variants met so far, by code.
    variants: Vec<Option<Variant>>,
}

struct Variant {
    name: String,
    has_value: bool,
}

impl Variant {
    fn of(kind: &impl Debug) -> Self {
        let debug = format!("{kind:?}");
        match debug.split_once('(') {
            Some((name, _)) => Self { name: name.to_owned(), has_value: true },
            None => Self { name: debug, has_value: false },
        }
    }
}

impl Printer {
    pub fn new(is_json: bool) -> Self {
        Self { is_json, variants: Vec::new() }
    }

    pub fn print<'s, T: Lexer<'s> + Debug>(
        &mut self,
        token: &Token<'s, T, str>,
        output: &mut Output,
    ) -> io::Result<()> {
        let Token { kind, text, span, position } = token;
        let code = usize::from(kind.code());
        if code >= self.variants.len() {
            self.variants.resize_with(code + 1, || None);
        }
        let variant = self.variants[code].get_or_insert_with(|| Variant::of(kind));
        if self.is_json {
            output.write_all(br#"{"kind":""#)?;
            output.write_all(variant.name.as_bytes())?;
            output.write_all(br#"","text":"#)?;
            write_quoted(output, text)?;
            write_number(output, r#","start":"#, span.start)?;
            write_number(output, r#","end":"#, span.end)?;
            write_number(output, r#","line":"#, position.line)?;
            write_number(output, r#","column":"#, position.column)?;
            return output.write_all(b"}\n");
        }
        write_number(output, "", position.line)?;
        write_number(output, ":", position.column)?;
        output.write_all(b" ")?;
        if variant.has_value {
            write!(output, "{kind:?}")?;
        } else {
            output.write_all(variant.name.as_bytes())?;
        }
        output.write_all(b" ")?;
        write_quoted(output, text)?;
        output.write_all(b"\n")
    }
}

/// `write!` would take longer than lexing does.
fn write_number(output: &mut Output, before: &str, number: usize) -> io::Result<()> {
    output.write_all(before.as_bytes())?;
    output.write_all(itoa::Buffer::new().format(number).as_bytes())
}

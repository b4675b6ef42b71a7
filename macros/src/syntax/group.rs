//! The options that only `#[group]` has.

use syn::parse::ParseStream;
use syn::{Error, Ident, LitBool, Path, Result};

use super::list::{self, once, value};
use super::literal::Literal;

pub struct Group {
    /// A regex for what may come before `start`.
    pub prefix: Option<Literal>,
    pub start: Literal,
    pub end: Literal,
    /// `end` was given as `end_regex`.
    pub ends_with_regex: bool,
    pub escape: Option<Literal>,
    pub fence: Option<Literal>,
    /// A regex for the `{}` in `start`.
    pub tag: Option<Literal>,
    pub nested: bool,
    pub doubled: bool,
    pub multiline: bool,
    pub commit: bool,
    /// The variant that it gives if it is not closed.
    pub unclosed: Option<Ident>,
}

#[derive(Default)]
pub(super) struct GroupOptions {
    prefix: Option<Literal>,
    start: Option<Literal>,
    end: Option<Literal>,
    end_regex: Option<Literal>,
    escape: Option<Literal>,
    fence: Option<Literal>,
    tag: Option<Literal>,
    nested: Option<()>,
    doubled: Option<bool>,
    multiline: Option<bool>,
    commit: Option<bool>,
    unclosed: Option<Ident>,
}

impl GroupOptions {
    pub(super) fn read(&mut self, input: ParseStream<'_>) -> Result<()> {
        let name = &list::option_name(input)?;
        let (slot, example) = match &*name.to_string() {
            "start" => (&mut self.start, r#"start = "/*""#),
            "end" | "end_regex" if self.has_other_end(name) => {
                let message = "a group cannot have both `end` and `end_regex`";
                return Err(Error::new(name.span(), message));
            }
            "end_regex" => (&mut self.end_regex, r#"end_regex = "'{3,5}""#),
            "end" => (&mut self.end, r#"end = "*/""#),
            "prefix" => (&mut self.prefix, r#"prefix = "[bc]?""#),
            "fence" => (&mut self.fence, r#"fence = "=""#),
            "escape" => (&mut self.escape, r#"escape = "\\""#),
            "tag" => (&mut self.tag, r#"tag = "[a-z]*""#),
            "doubled" => return read_bool(&mut self.doubled, name, input, "doubled = true"),
            "multiline" => return read_bool(&mut self.multiline, name, input, "multiline = false"),
            "commit" => return read_bool(&mut self.commit, name, input, "commit = true"),
            "unclosed" => return once(&mut self.unclosed, name, variant_name(name, input)?),
            _ => return once(&mut self.nested, name, ()),
        };
        once(slot, name, Literal::value_of(name, input, example)?)
    }

    fn has_other_end(&self, name: &Ident) -> bool {
        if name == "end" { self.end_regex.is_some() } else { self.end.is_some() }
    }

    /// The group, unless it lacks `start` or `end`.
    pub(super) fn finish(self) -> Option<Group> {
        Some(Group {
            prefix: self.prefix,
            start: self.start?,
            ends_with_regex: self.end_regex.is_some(),
            end: self.end.or(self.end_regex)?,
            escape: self.escape,
            fence: self.fence,
            tag: self.tag,
            nested: self.nested.is_some(),
            doubled: self.doubled.unwrap_or(false),
            multiline: self.multiline.unwrap_or(true),
            commit: self.commit.unwrap_or(false),
            unclosed: self.unclosed,
        })
    }
}

fn variant_name(option: &Ident, input: ParseStream<'_>) -> Result<Ident> {
    let path: Path = value(option, input, "unclosed = OpenString")?;
    path.get_ident().cloned().ok_or_else(|| {
        let last = path.segments.last().map_or_else(String::new, |it| it.ident.to_string());
        let message =
            format!("this variant is given without its enum\nhelp: write `{option} = {last}`");
        Error::new_spanned(&path, message)
    })
}

fn read_bool(
    slot: &mut Option<bool>,
    name: &Ident,
    input: ParseStream<'_>,
    example: &str,
) -> Result<()> {
    once(slot, name, value::<LitBool>(name, input, example)?.value)
}

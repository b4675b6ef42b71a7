//! The options that only `#[group]` has.

use syn::Result;
use syn::parse::ParseStream;

use super::list::{self, once};
use super::literal::Literal;

pub struct Group {
    /// A regex for what may come before `start`.
    pub prefix: Option<Literal>,
    pub start: Literal,
    pub end: Literal,
    pub escape: Option<Literal>,
    pub fence: Option<Literal>,
    pub nested: bool,
}

#[derive(Default)]
pub(super) struct GroupOptions {
    prefix: Option<Literal>,
    fence: Option<Literal>,
    start: Option<Literal>,
    end: Option<Literal>,
    escape: Option<Literal>,
    nested: Option<()>,
}

impl GroupOptions {
    pub(super) fn read(&mut self, input: ParseStream<'_>) -> Result<()> {
        let name = &list::option_name(input)?;
        let (slot, example) = match &*name.to_string() {
            "start" => (&mut self.start, r#"start = "/*""#),
            "end" => (&mut self.end, r#"end = "*/""#),
            "prefix" => (&mut self.prefix, r#"prefix = "[bc]?""#),
            "fence" => (&mut self.fence, r#"fence = "=""#),
            "escape" => (&mut self.escape, r#"escape = "\\""#),
            _ => return once(&mut self.nested, name, ()),
        };
        once(slot, name, Literal::value_of(name, input, example)?)
    }

    /// The group, unless it lacks `start` or `end`.
    pub(super) fn finish(self) -> Option<Group> {
        let Self { prefix, start, end, escape, fence, nested } = self;
        Some(Group { prefix, start: start?, end: end?, escape, fence, nested: nested.is_some() })
    }
}

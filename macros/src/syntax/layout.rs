//! `layout(…)` on the enum.

use syn::parse::ParseStream;
use syn::{Error, Ident, Result, token};

use super::list::{self, choice, each_item, nested, number, once, value};
use crate::errors::Errors;

pub struct Layout {
    pub keyword: Ident,
    pub newline_before: bool,
    pub unit: Option<u32>,
}

impl Layout {
    pub(super) fn read(
        keyword: &Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> Result<Self> {
        let (mut newline_before, mut unit) = (None, None);
        if input.peek(token::Paren) {
            each_item(nested(keyword, input, "layout(unit = 2)")?, errors, |input, _, _| {
                let name = &list::option_name(input)?;
                if choice(name, &["newline", "unit"])? == 0 {
                    let word = value(name, input, "newline = before")?;
                    let is_before = choice(&word, &["after", "before"])? == 1;
                    return once(&mut newline_before, name, is_before);
                }
                let message = "the unit of indentation cannot be 0\n\
                               help: leave it out to allow any width";
                match number(name, input, "unit = 2")? {
                    0 => Err(Error::new(name.span(), message)),
                    spaces => once(&mut unit, name, spaces),
                }
            });
        }
        Ok(Self { keyword: keyword.clone(), newline_before: newline_before == Some(true), unit })
    }
}

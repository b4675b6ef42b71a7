//! `after(…)` and `not_after(…)`, which test the previous token.

use syn::parse::ParseStream;
use syn::{Error, Ident, Result, Token};

use super::list::{self, each_item, nested};
use crate::errors::Errors;

pub struct PreviousTest {
    /// `after` or `not_after`.
    pub keyword: Ident,
    pub is_negated: bool,
    pub tokens: Vec<TokenName>,
}

pub enum TokenName {
    Variant(Ident),
    Tag(Ident),
}

impl PreviousTest {
    /// Reads what follows `keyword`, and adds it to the `tests` of a rule.
    pub(super) fn read(
        tests: &mut Vec<Self>,
        keyword: &Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> Result<()> {
        let list = nested(keyword, input, &format!("{keyword}(Name, tag::Operand)"))?;
        if tests.iter().any(|earlier| earlier.keyword == *keyword) {
            return Err(list::repeated(keyword));
        }
        let mut tokens = Vec::new();
        each_item(list, errors, |input, _, _| TokenName::read(input).map(|name| tokens.push(name)));
        tests.push(Self { keyword: keyword.clone(), is_negated: keyword != "after", tokens });
        Ok(())
    }
}

impl TokenName {
    fn read(input: ParseStream<'_>) -> Result<Self> {
        let mistake = input.error("expected a variant's name, or `tag::` and a tag's name");
        if !input.peek2(Token![::]) {
            return input.parse().map(Self::Variant).map_err(|_| mistake);
        }
        let qualifier = list::option_name(input).map_err(|_| mistake.clone())?;
        input.parse::<Token![::]>()?;
        let name: Ident = input.parse().map_err(|_| mistake)?;
        if qualifier == "tag" {
            return Ok(Self::Tag(name));
        }
        let is_tag = qualifier.to_string().ends_with("Tag");
        let spelling = if is_tag { format!("tag::{name}") } else { name.to_string() };
        let message =
            format!("a previous token is given without its enum\nhelp: write `{spelling}`");
        Err(Error::new(qualifier.span(), message))
    }
}

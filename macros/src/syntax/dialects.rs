//! The names of dialects: declared on the enum, and used in rules.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, Path, Result, Token, token};

use super::list::{self, each_item, expected, nested};
use crate::errors::Errors;

/// Reads the `(Old, New)` after `dialects` or `dialect`, or the `= New` after `dialect`.
pub(super) fn names(
    option: &Ident,
    input: ParseStream<'_>,
    errors: &mut Errors,
) -> Result<Vec<Ident>> {
    if option == "dialect" && !input.peek(token::Paren) {
        input.parse::<Token![=]>().map_err(|_| expected(option, input, "dialect = New"))?;
        return Ok(vec![name(input)?]);
    }
    let mut names: Vec<Ident> = Vec::new();
    each_item(nested(option, input, &format!("{option}(Old, New)"))?, errors, |input, _, _| {
        let name = name(input)?;
        if names.iter().any(|earlier| earlier.unraw() == name.unraw()) {
            return Err(list::repeated(name));
        }
        names.push(name);
        Ok(())
    });
    Ok(names)
}

fn name(input: ParseStream<'_>) -> Result<Ident> {
    const MESSAGE: &str = "expected a dialect's name alone, such as `New`";
    if !input.peek2(Token![::]) {
        return input.parse().map_err(|error| Error::new(error.span(), MESSAGE));
    }
    Err(Error::new_spanned(input.parse::<Path>()?, MESSAGE))
}

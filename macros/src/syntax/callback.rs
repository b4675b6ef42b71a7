//! A callback: a path or a closure.

use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Expr, Lit, Result, Token};

use super::literal::ungrouped;

pub fn read_callback(slot: &mut Option<Expr>, input: ParseStream<'_>) -> Result<()> {
    let is_closure = input.peek(Token![|]) || input.peek(Token![move]);
    let message = "expected an option, or a callback: a path or a closure";
    let mistake = input.error(message);
    let callback: Expr = input.parse().map_err(|error| if is_closure { error } else { mistake })?;
    if let Expr::Lit(literal) = ungrouped(&callback) {
        let help = match literal.lit {
            Lit::Str(_) | Lit::ByteStr(_) => "\nhelp: give each pattern an attribute of its own",
            Lit::Int(_) => "\nhelp: a priority is written like this: `priority = 3`",
            _ => "",
        };
        return Err(Error::new_spanned(&callback, format!("{message}{help}")));
    }
    if let Expr::Closure(closure) = ungrouped(&callback)
        && closure.inputs.len() != 1
    {
        let message = "a lexer callback takes one argument, the scanner\nhelp: write `|scanner| …`";
        let (open, close) = (&closure.inputs_begin, &closure.inputs_end);
        return Err(Error::new_spanned(quote!(#open #close), message));
    }
    if slot.is_some() {
        return Err(Error::new_spanned(callback, "there can be only one callback"));
    }
    *slot = Some(callback);
    Ok(())
}

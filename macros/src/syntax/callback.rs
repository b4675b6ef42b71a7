//! A callback: a path or a closure.

use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Expr, Lit, Result, Token};

use super::list::{END_OF_INPUT, until_comma};
use super::literal::ungrouped;

pub fn read_callback(slot: &mut Option<Expr>, input: ParseStream<'_>) -> Result<()> {
    let (is_closure, start) = (input.peek(Token![|]) || input.peek(Token![move]), input.fork());
    let message = "expected an option, or a callback: a path or a closure";
    let mistake = input.error(message);
    let callback: Expr = match input.parse() {
        Ok(callback) => callback,
        Err(error) if is_closure => return Err(in_closure(error, &start)),
        Err(_) => return Err(mistake),
    };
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

/// An error of syn's in the closure at `start`. One that is only cut short gets plainer words.
fn in_closure(error: Error, start: ParseStream<'_>) -> Error {
    match until_comma(start) {
        Ok(closure) if error.to_string().starts_with(END_OF_INPUT) => {
            let message = "this callback is not finished\nhelp: a closure is written like this: \
                           `|scanner| scanner.slice().len()`";
            Error::new_spanned(closure, message)
        }
        _ => error,
    }
}

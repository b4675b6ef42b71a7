//! A callback: a path or a closure.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Expr, Lit, Result, Token};

use super::literal::ungrouped;

pub fn read_callback(slot: &mut Option<Expr>, input: ParseStream<'_>) -> Result<()> {
    let (is_closure, start) = (input.peek(Token![|]) || input.peek(Token![move]), input.fork());
    let message = "expected an option, or a callback: a path or a closure";
    let mistake = input.error(message);
    let callback: Expr = match input.parse() {
        Ok(callback) => callback,
        Err(_) if is_closure && input.is_empty() && !ends_with_group(&start) => {
            let message = "this callback is not finished\nhelp: a closure is written like this: \
                           `|scanner| scanner.slice().len()`";
            return Err(Error::new_spanned(start.parse::<TokenStream>()?, message));
        }
        Err(error) if is_closure => return Err(error),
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

/// An error may then lie inside that group, where syn's own place for it is the better one.
fn ends_with_group(input: ParseStream<'_>) -> bool {
    matches!(input.cursor().token_stream().into_iter().last(), Some(TokenTree::Group(_)))
}

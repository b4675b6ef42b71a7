//! The names of modes: declared on the enum, and used in rules.

use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, Result, Token, token};

use super::list::{self, each_item, expected, nested};
use crate::errors::Errors;
use crate::ids::ModeId;

/// The modes in which a rule applies.
pub enum RuleModes {
    Named(Vec<Ident>),
    /// `mode(..)`.
    All,
}

/// Reads the inside of `modes(…)`: each mode, and the modes that it inherits from.
pub(super) fn declarations(
    tokens: TokenStream,
    errors: &mut Errors,
) -> (Vec<Ident>, Vec<Vec<Ident>>) {
    let (mut modes, mut parents, mut is_full) = (Vec::<Ident>::new(), Vec::new(), false);
    each_item(tokens, errors, |input, _, errors| {
        let (mode, mut own_parents) = (name(input)?, Vec::new());
        let mut has_more = input.parse::<Option<Token![:]>>()?.is_some();
        while has_more {
            add_once(&mut own_parents, name(input)?)?;
            has_more = input.parse::<Option<Token![+]>>()?.is_some();
        }
        if modes.iter().any(|earlier| earlier.unraw() == mode.unraw()) {
            return Err(Error::new(mode.span(), format!("mode `{mode}` is declared twice")));
        }
        if modes.len() < ModeId::LIMIT {
            modes.push(mode);
            parents.push(own_parents);
        } else if !std::mem::replace(&mut is_full, true) {
            errors.at(mode, "a grammar can have at most 256 modes");
        }
        Ok(())
    });
    (modes, parents)
}

impl RuleModes {
    /// Reads what follows the option `mode`.
    pub(super) fn read(
        option: &Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> Result<Self> {
        if input.peek(Token![=]) && input.peek2(Token![..]) {
            return Err(expected(option, input, "mode(..)"));
        }
        let tokens = nested(option, &input.fork(), "");
        if tokens.is_ok_and(|tokens| syn::parse2::<Token![..]>(tokens).is_ok()) {
            return input.parse::<TokenTree>().map(|_| Self::All);
        }
        used_names(option, input, errors).map(Self::Named)
    }
}

/// Reads the `= Text` or `(Code, Text)` after `mode` or `not_mode`.
pub(super) fn used_names(
    option: &Ident,
    input: ParseStream<'_>,
    errors: &mut Errors,
) -> Result<Vec<Ident>> {
    if !input.peek(token::Paren) {
        return Ok(vec![target(option, input)?]);
    }
    let mut modes = Vec::new();
    each_item(nested(option, input, &format!("{option}(Code, Text)"))?, errors, |input, _, _| {
        if !input.peek(Token![..]) {
            add_once(&mut modes, used_name(option, input, true)?)
        } else if option == "mode" {
            Err(input.error("`..` is every mode, and stands alone\nhelp: write `mode(..)`"))
        } else {
            Err(input.error(
                "a rule cannot be kept out of every mode\nhelp: name the modes that it is in with \
                 `mode(…)`",
            ))
        }
    });
    Ok(modes)
}

fn add_once(modes: &mut Vec<Ident>, mode: Ident) -> Result<()> {
    if modes.iter().any(|earlier| earlier.unraw() == mode.unraw()) {
        return Err(list::repeated(mode));
    }
    modes.push(mode);
    Ok(())
}

/// Reads the `= Text` after an option such as `push`.
pub(super) fn target(option: &Ident, input: ParseStream<'_>) -> Result<Ident> {
    input.parse::<Token![=]>().map_err(|_| expected(option, input, &format!("{option} = Text")))?;
    used_name(option, input, false)
}

fn name(input: ParseStream<'_>) -> Result<Ident> {
    let message = "expected a mode's name, such as `Text`";
    input.parse().map_err(|error| Error::new(error.span(), message))
}

/// Reads one mode for `option`. For what a Rust expression would have here, such as `TokMode::A`
/// or `A | B`, the error shows the same modes as this option spells them.
fn used_name(option: &Ident, input: ParseStream<'_>, is_in_list: bool) -> Result<Ident> {
    let written = list::until_comma(&input.fork())?;
    let (mut names, mut is_path, mut is_expression) = (Vec::new(), false, false);
    for token in written.clone() {
        match token {
            TokenTree::Ident(name) => {
                if std::mem::take(&mut is_path) {
                    names.pop();
                }
                names.push(name.to_string());
            }
            TokenTree::Punct(mark) if matches!(mark.as_char(), ':' | '|' | '+') => {
                (is_path, is_expression) = (mark.as_char() == ':', true);
            }
            _ => break,
        }
    }
    let message = match &names[..] {
        [only] if is_expression => {
            let spelling = if is_in_list { only.clone() } else { format!("{option} = {only}") };
            format!("a mode is given by its name alone\nhelp: write `{spelling}`")
        }
        [_, _, ..] if is_expression && (option == "mode" || option == "not_mode") => {
            let names = names.join(", ");
            format!("several modes are given as a list\nhelp: write `{option}({names})`")
        }
        _ if is_in_list => return name(input),
        _ => {
            let mistake = expected(option, input, &format!("{option} = Text"));
            return input.parse().map_err(|_| mistake);
        }
    };
    Err(Error::new_spanned(written, message))
}

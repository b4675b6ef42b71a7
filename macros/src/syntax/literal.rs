//! The string and byte string literals that patterns and delimiters are written in.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Ident, Lit, Result, Token};

use super::list::expected;
use crate::pattern::Text;

/// A string or a byte string.
pub struct Literal {
    pub token: Lit,
    pub text: Text,
}

impl Parse for Literal {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        let message = match input.parse().as_ref().map(ungrouped) {
            Ok(Expr::Lit(literal)) => {
                return Self::new(syn::parse2(literal.lit.to_token_stream())?);
            }
            Ok(Expr::Path(_) | Expr::Macro(_)) => NOT_A_LITERAL,
            Ok(Expr::Assign(_)) => {
                "expected a string literal: the pattern comes before the options"
            }
            _ => "expected a string literal",
        };
        Err(Error::new(span, message))
    }
}

const NOT_A_LITERAL: &str = "expected a string literal: a derive cannot read constants or expand \
    macros\nhelp: name a pattern with `#[lexer(subpattern digits = \"[0-9]+\")]` and use it as \
    `\"(?&digits)\"`";

impl Literal {
    fn new(token: Lit) -> Result<Self> {
        let text = match &token {
            Lit::Str(text) if text.suffix().is_empty() => Text::Str(text.value()),
            Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Text::Bytes(bytes.value()),
            Lit::Char(letter) => {
                let message = format!(
                    "expected a string literal\nhelp: write `{:?}`",
                    letter.value().to_string()
                );
                return Err(Error::new(token.span(), message));
            }
            _ => return Err(Error::new(token.span(), "expected a string literal")),
        };
        Ok(Self { token, text })
    }

    /// Reads a literal that other tokens may follow without a comma.
    pub(super) fn read(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(Lit) { Self::new(input.parse()?) } else { input.parse() }
    }

    pub(super) fn value_of(name: &Ident, input: ParseStream<'_>, example: &str) -> Result<Self> {
        input.parse::<Token![=]>().map_err(|_| expected(name, input, example))?;
        if input.is_empty() || input.peek(Token![,]) {
            Err(expected(name, input, example))
        } else {
            Self::read(input)
        }
    }
}

impl ToTokens for Literal {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.token.to_tokens(tokens);
    }
}

/// `macro_rules!` wraps what it passes on in invisible groups.
pub fn ungrouped(mut expression: &Expr) -> &Expr {
    while let Expr::Group(group) = expression {
        expression = &group.expr;
    }
    expression
}

//! chumsky reads a slice of `Token`s, once told where each keeps its kind and its span.

use chumsky::input::ValueInput;
use chumsky::prelude::*;
use maxmunch::{Lexer, Span};

use super::{Failure, Tok};

/// The value of `source`.
pub fn evaluate(source: &str) -> Result<f64, Failure> {
    let tokens = Tok::lexer(source).tokens().collect::<Result<Vec<_>, _>>()?;
    let end = source.len()..source.len();
    let input = tokens.as_slice().map(end, |token| (&token.kind, &token.span));
    sum().parse(input).into_result().map_err(|errors| Failure::syntax(errors[0].span().start))
}

fn sum<'t, I>() -> impl Parser<'t, I, f64, extra::Err<Simple<'t, Tok, Span>>>
where
    I: ValueInput<'t, Token = Tok, Span = Span>,
{
    recursive(|sum| {
        let number = select! { Tok::Number(value) => value };
        let atom = number.or(sum.delimited_by(just(Tok::Open), just(Tok::Close)));
        let factor = just(Tok::Minus).repeated().foldr(atom, |_, value: f64| -value);
        let product = factor.clone().foldl(
            one_of([Tok::Times, Tok::Divide]).then(factor).repeated(),
            |left, (sign, right)| if sign == Tok::Times { left * right } else { left / right },
        );
        product.clone().foldl(
            one_of([Tok::Plus, Tok::Minus]).then(product).repeated(),
            |left, (sign, right)| if sign == Tok::Plus { left + right } else { left - right },
        )
    })
}

//! winnow reads a `TokenSlice` of `Token`s. The feature `winnow` lets it find their offsets.

use maxmunch::{Lexer, Token};
use winnow::combinator::{alt, cut_err, opt, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::{Location, TokenSlice};
use winnow::token::any;
use winnow::{ModalResult, Parser};

use super::{Failure, Tok};

type Input<'t> = TokenSlice<'t, Token<'t, Tok>>;

/// The value of `source`.
pub fn evaluate(source: &str) -> Result<f64, Failure> {
    let tokens = Tok::lexer(source).tokens().collect::<Result<Vec<_>, _>>()?;
    let mut input = Input::new(&tokens);
    match sum(&mut input) {
        Ok(value) if input.is_empty() => Ok(value),
        _ if input.is_empty() => Err(Failure::syntax(source.len())),
        _ => Err(Failure::syntax(input.current_token_start())),
    }
}

fn just<'t>(kind: Tok) -> impl Parser<Input<'t>, Tok, ErrMode<ContextError>> {
    any.map(|token: &Token<Tok>| token.kind).verify(move |found: &Tok| *found == kind)
}

fn sum(input: &mut Input) -> ModalResult<f64> {
    let mut value = product(input)?;
    while let Some(sign) = opt(alt((just(Tok::Plus), just(Tok::Minus)))).parse_next(input)? {
        let right = product(input)?;
        value = if sign == Tok::Plus { value + right } else { value - right };
    }
    Ok(value)
}

fn product(input: &mut Input) -> ModalResult<f64> {
    let mut value = factor(input)?;
    while let Some(sign) = opt(alt((just(Tok::Times), just(Tok::Divide)))).parse_next(input)? {
        let right = factor(input)?;
        value = if sign == Tok::Times { value * right } else { value / right };
    }
    Ok(value)
}

fn factor(input: &mut Input) -> ModalResult<f64> {
    let sign =
        repeat(0.., just(Tok::Minus)).fold(|| 1.0, |sign: f64, _| -sign).parse_next(input)?;
    let nested = preceded(just(Tok::Open), cut_err(terminated(sum, just(Tok::Close))));
    let number = any.verify_map(|token: &Token<Tok>| match token.kind {
        Tok::Number(value) => Some(value),
        _ => None,
    });
    Ok(sign * alt((nested, number)).parse_next(input)?)
}

//! Programs that take tokens one after another, with no peeking.

use crate::generator::{Lexer, Scanner};
use crate::grammars::{Quoted, RustWithCallbacks, Template};
use crate::output::{Kind, Output};

/// Takes every item of a scanner, and gives back the extras.
#[inline(always)]
pub(crate) fn drain<'s, T>(mut scanner: Scanner<'s, T>, output: &mut impl Output) -> T::Extras
where
    T: Lexer<'s> + Kind,
{
    while let Some(item) = scanner.next() {
        output.push_item(&item, scanner.span());
    }
    scanner.extras
}

#[derive(Hash)]
enum Total {
    Names(usize),
}

impl_kind!(Total: Names);

/// Takes every token, and then the number of names, which a callback has counted.
#[inline(always)]
pub(crate) fn count_names(text: &str, output: &mut impl Output) {
    let names = drain(RustWithCallbacks::lexer(text), output);
    output.push(&Total::Names(names), 0..text.len());
}

/// Lexes template strings with two grammars, and morphs at each quote and each end of a hole.
#[inline(always)]
pub(crate) fn morph_at_strings(text: &str, output: &mut impl Output) {
    let mut code = Template::lexer(text);
    // A `}` ends a hole when as many braces are open as were open at the hole's `${`.
    let (mut braces, mut holes) = (0_usize, Vec::new());
    while let Some(item) = code.next() {
        output.push_item(&item, code.span());
        match item {
            Ok(Template::OpenQuote) => {}
            Ok(Template::CloseBrace) if holes.last() == Some(&braces) => _ = holes.pop(),
            Ok(Template::CloseBrace) => {
                braces = braces.saturating_sub(1);
                continue;
            }
            Ok(Template::OpenBrace) => {
                braces += 1;
                continue;
            }
            _ => continue,
        }
        let mut quoted = code.morph::<Quoted>();
        while let Some(part) = quoted.next() {
            match part {
                Ok(Quoted::Text) => output.push(&Template::Text, quoted.span()),
                Ok(Quoted::OpenHole) => {
                    output.push(&Template::OpenHole, quoted.span());
                    holes.push(braces);
                    break;
                }
                Ok(Quoted::CloseQuote) => {
                    output.push(&Template::CloseQuote, quoted.span());
                    break;
                }
                Err(_) => output.push_error(quoted.span()),
            }
        }
        code = quoted.morph();
    }
}

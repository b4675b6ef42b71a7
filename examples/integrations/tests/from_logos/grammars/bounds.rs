// Generic code to which a bound on `Logos` must bring no surprises.

use std::panic::UnwindSafe;

use logos::Logos;

#[derive(Logos)]
#[logos(skip " ")]
pub enum Tok {
    #[regex("[a-z]+")]
    Word,
}

trait Grammar {
    type Input: Default;
    type List: Default;
}

impl Grammar for Tok {
    type Input = u8;
    type List = bool;
}

fn defaults<'s, T: Logos<'s> + Grammar>() -> (T::Input, T::List) {
    Default::default()
}

fn items<'s, T>(text: &'s str) -> impl Iterator + Unpin + UnwindSafe + use<'s, T>
where
    T: Logos<'s, Source = str, Extras = ()>,
{
    T::lexer(text)
}

pub fn run(source: &str) -> Vec<String> {
    vec![format!("{:?} {}", defaults::<Tok>(), items::<Tok>(source).count())]
}

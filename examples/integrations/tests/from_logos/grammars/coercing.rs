// Callbacks that take something to which the lexer coerces.

use logos::{Lexer, Logos, Skip};

trait Text {
    fn width(&self) -> usize;
}

impl Text for Lexer<'_, Tok> {
    fn width(&self) -> usize {
        self.slice().len()
    }
}

fn width(text: &mut dyn Text) -> usize {
    text.width()
}

fn shared_width(text: &impl Text) -> usize {
    text.width()
}

fn blank(_: &dyn Text) -> Skip {
    Skip
}

#[derive(Logos, Debug)]
pub enum Tok {
    #[regex("[a-z]+", width)]
    Word(usize),
    #[regex("[0-9]+", shared_width)]
    Number(usize),
    #[regex(" +", blank)]
    Blank,
}

pub fn run(source: &str) -> Vec<String> {
    Tok::lexer(source).spanned().map(|item| format!("{item:?}")).collect()
}

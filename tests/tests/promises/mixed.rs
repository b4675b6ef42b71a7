//! Two grammars that mix nearly every feature, and texts for them.

use fastrand::Rng;
use maxmunch::{Filter, LexError, Lexer, Scanner};
use maxmunch_tests::count_steps;

/// Folds the token's place into the extras, so that a call too many or too few shows ever after.
fn testify<'s, T: Lexer<'s, Extras = usize>>(scanner: &mut Scanner<'s, T>) -> usize {
    let (position, depth) = (scanner.position(), scanner.mode_depth() + scanner.bracket_depth());
    scanner.extras = (scanner.extras * 31 + position.line * 7 + position.column + depth) % 9973;
    scanner.extras
}

macro_rules! grammar {
    ($name:ident, $mode:ident, ($($options:tt)*), $($variants:tt)*) => {
        #[derive(Lexer, Debug, Clone, PartialEq)]
        #[lexer(__steps = count_steps, extras = usize, modes(Code, Text, Operand: Code), $($options)*)]
        #[lexer(skip("#[a-z]*", |s| { testify(s); }))]
        pub enum $name {
            #[regex("[a-wé]+")] Name,
            #[regex("[0-9]+")] Number(u8),
            #[token("x")] X,
            #[regex("x+y")] Xs,
            #[token(">")] Greater,
            #[token(">>")] Shift,
            #[token(">=")] AtLeast,
            #[token("==")] Equal,
            #[token("=")] Assign,
            #[token("=", after(Name), priority = 3)] Define,
            #[regex("[/*<]")] Operator,
            #[regex(r"[/*<'`~]+", mode = Operand, pop, priority = 9)] Glob,
            #[token(";", push = Operand)] Semicolon,
            #[group(start = "'", end = "'", escape = "\\", multiline = false)] Quoted,
            #[group(start = "/*", end = "*/", nested, skip)] Comment,
            #[group(start = "`~[", end = "]~`", fence = "~")] Fenced,
            #[token("^", trivia)] #[regex(r"\^\^[a-z\n]*", |s| { testify(s); }, trivia)] Doc,
            #[token("\"", push = Text)] #[token("\"", mode = Text, pop)] Quote,
            #[regex("[^\"{\r\n?]+", mode = Text)] Chars,
            #[token("?", testify, mode(..))] Asked(usize),
            #[token("!", |s| s.remainder().starts_with("a="), reads_ahead = 2)] Before(bool),
            #[regex("@+|%", |s| match s.slice().len() {
                1 => Filter::Emit(s.extras),
                2 => Filter::Skip,
                3 => Filter::Emit(s.mode_depth()),
                _ => Filter::Emit(usize::from(s.push_mode($mode::Operand).is_ok())),
            })]
            Filtered(usize),
            #[lexer(eof)] End,
            #[lexer(error)] Error(LexError),
            $($variants)*
        }
    };
}

grammar! {
    Flat, FlatMode, (skip r"[ \t\r\n]"),
    #[regex("[()]")] Bracket,
    #[token("{", mode(..), push = Code)] Enter,
    #[token("}", pop)] Leave,
}

grammar! {
    Indented, IndentedMode, (layout, unclosed = error, skip r"[ \t]+", skip r"\\\n"),
    #[token("(", opens)] Open,
    #[token(")", closes)] Close,
    #[token("{", mode(..), push = Code, opens)] Enter,
    #[token("}", pop, closes)] Leave,
    // So the callback of `%` runs as a trial, and the result for `@` waits behind the marks.
    #[token("%", after(Indent), priority = 5)] First,
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
}

const USUAL: [&str; 12] =
    ["name", "a ", " ", "7", "=", ">>", ">==", "\n", "\n  ", "\n    ", "(b)", "^"];

const RARE: [&str; 39] = [
    "é",
    "300",
    "$",
    "🦀",
    "?",
    "\n ?",
    "!",
    "!a=",
    ";",
    "@",
    "@@",
    "\n  @",
    "\n @@",
    "\n  @@@",
    "\n   @@@@",
    "\n %",
    "#c",
    "/* é\n */",
    "/*",
    "*/",
    "\"a b\"",
    "\"é{a?}\"",
    "\"",
    "{",
    "}",
    "(",
    ")",
    "\r\n",
    "\r",
    "\\\n",
    "'",
    "'q\\''",
    "`~[a]`]~`",
    "`[",
    "xxxxxxxx",
    "xxy",
    "^^a\n",
    "\n ^",
    "\t",
];

/// About `len` bytes of random pieces.
pub fn jumble(len: usize, seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut text = ["", "", "\u{FEFF}"][rng.usize(..3)].to_owned();
    let calm = [1, 2, 8][rng.usize(..3)];
    while text.len() < len {
        let choices: &[&str] = if rng.usize(..calm) == 0 { &RARE } else { &USUAL };
        text += choices[rng.usize(..choices.len())];
    }
    text
}

/// Texts of about `len` bytes that repeat one piece: each of the above, and some longer ones.
pub fn repetitions(len: usize) -> impl Iterator<Item = String> {
    let longer =
        ["a = é >> 1\n", "a\r\n", "a;/*\n", "a;`~[ ", "a\n b\n  @\n", "x", "\n\n  \n", "$ "];
    let pieces = longer.into_iter().chain(USUAL).chain(RARE);
    pieces.map(move |piece| format!("a {}b", piece.repeat(len / piece.len())))
}

/// Parts that run a callback which reads ahead, or that layout takes, are beyond the model.
pub fn may_split(text: &[u8]) -> bool {
    !text.iter().any(|byte| b"!\r\n".contains(byte))
        && !text.ends_with(b" ")
        && !text.ends_with(b"\t")
}

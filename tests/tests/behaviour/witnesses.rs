//! Grammars whose callbacks bear witness: each puts all that it can ask into its token and the
//! extras, so that any wrong answer, and any call too many or too few, shows in all later tokens.

use std::hash::{DefaultHasher, Hash, Hasher};

use fastrand::Rng;
use maxmunch::{Filter, Lexer, Scanner};

/// Folds all that `scanner` can tell into its extras, and returns those.
fn testify<'s, T: Lexer<'s, Source = str, Extras = u64>>(scanner: &mut Scanner<'s, T>) -> u64 {
    let mut hasher = DefaultHasher::new();
    (scanner.extras, scanner.span(), scanner.position(), scanner.slice()).hash(&mut hasher);
    (scanner.mode_depth(), scanner.bracket_depth(), scanner.block_depth()).hash(&mut hasher);
    (format!("{:?}", scanner.mode()), scanner.state()).hash(&mut hasher);
    scanner.extras = hasher.finish() % 1_000_000;
    scanner.extras
}

macro_rules! grammar {
    ($name:ident, $mode:ident, ($($options:tt)*), $($variants:tt)*) => {
        #[derive(Lexer, Debug, Clone, PartialEq)]
        #[lexer(inspect, extras = u64, modes(Code, Text, Shouting: Code), $($options)*)]
        #[lexer(skip("#[a-z]*", |s| { testify(s); }))]
        pub enum $name {
            #[regex("[a-zé変][a-z0-9é変]*")] Name,
            #[token("if")] If,
            #[regex("[0-9]+")] Number(u8),
            #[token(">")] Greater,
            #[token(">>")] Shift,
            #[token(">>=")] ShiftAssign,
            #[token("=")] Assign,
            #[token(";")] Semicolon,
            #[token(";", mode = Shouting, pop)] Quiet,
            #[group(start = "'", end = "'", multiline = false)] Quoted,
            #[group(start = "/*", end = "*/", skip)] Comment,
            #[token("\"", push = Text)] #[token("\"", mode = Text, pop)] Quote,
            #[regex("[^\"{\r\n?]+", mode = Text)] Chars,
            #[token("{", mode(..), push = Code)] Enter,
            #[token("}", pop)] Leave,
            #[token("?", testify, mode(..))] Asked(u64),
            #[token("!", |s| {
                s.bump(s.remainder().bytes().take(3).take_while(u8::is_ascii_graphic).count());
                testify(s)
            }, reads_ahead = 3)]
            Bumped(u64),
            #[token("%", |s| s.push_mode($mode::Shouting).map(|()| testify(s)))] Pushed(u64),
            #[regex("@+", |s| match (s.extras, s.slice()) {
                (sum, "@") => Filter::Emit(sum),
                _ => Filter::Skip,
            })]
            Filtered(u64),
            $($variants)*
        }
    };
}

grammar!(Flat, FlatMode, (skip r"[ \t\r\n]+"), #[regex("[()]")] Bracket,);

grammar! {
    Indented, IndentedMode, (layout, unclosed = error, skip r"[ \t]+", skip r"\\\n"),
    #[token("(", opens)] Open,
    #[token(")", closes)] Close,
    #[token("=", after(Name), priority = 3)] Define,
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(eof)] End,
}

/// About `len` bytes for those grammars. Some texts are nearly all plain tokens, and some are not.
pub fn text(len: usize, seed: u64) -> String {
    const PLAIN: [&str; 16] = [
        "name ", "a", " ", "if ", "x1", "7", "42 ", ";", ">>", ">>=", " = ", "\n", "\n  ",
        "\n    ", "(b)", "'q'",
    ];
    const RARE: [&str; 26] = [
        "é",
        "変",
        "300",
        "$",
        "🦀",
        "?",
        "\n ?",
        "!",
        "!a;",
        "%a;",
        "@",
        "@@",
        "\n  @",
        "\n@",
        "\n @@",
        "#c",
        "/* é\n */",
        "\"a b\"",
        "\"é{x?}\"",
        "{",
        "}",
        "\r\n",
        "\r",
        "\\\n",
        "'",
        "(\n)",
    ];
    let rng = &mut Rng::with_seed(seed);
    let (calm, mut text) =
        ([2, 8, 60][rng.usize(..3)], ["", "\u{FEFF}"][rng.usize(..2)].to_owned());
    while text.len() < len {
        let choices: &[&str] = if rng.usize(..calm) == 0 { &RARE } else { &PLAIN };
        text += choices[rng.usize(..choices.len())];
    }
    text
}

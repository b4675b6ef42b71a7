//! Proves `docs/from-logos.md`. Each file in `grammars/` is written for logos. The build script
//! points a copy at each version of logos and at the stand-in, and makes one for maxmunch by the
//! page's renames and nothing else.

// The stand-in is `logos` for the manual's examples, but the derive of 0.13 needs that name here.
extern crate logos as stand_in;
extern crate logos13 as logos;

mod differences;
mod random;
mod with_stand_in;

/// Includes a grammar once for each crate, and checks on random inputs that those before the `=`
/// agree with those after it.
macro_rules! agree {
    ($grammar:ident: $($ours:ident),+ = $($logos:ident),+ on $pieces:expr) => {
        mod $grammar {
            $(agree!(@include $grammar, $ours);)+
            $(agree!(@include $grammar, $logos);)+

            #[test]
            fn lexes_as_on_logos() {
                for source in super::inputs(&$pieces) {
                    let ours = [$((stringify!($ours), $ours::run(&source))),+];
                    $(for (name, items) in &ours {
                        let theirs = $logos::run(&source);
                        assert_eq!(*items, theirs, "{name} and {} on {source:?}", stringify!($logos));
                    })+
                }
            }
        }
    };
    (@include $grammar:ident, $with:ident) => {
        #[allow(dead_code, reason = "some variants only carry rules")]
        mod $with {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($with), "/", stringify!($grammar), ".rs"));
        }
    };
}

/// Where maxmunch's own derive takes part, pieces that no rule matches end in a space, since the
/// extent of its errors differs.
fn inputs(pieces: &[&str]) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut input = || (0..rng.usize(..30)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
    (0..400).map(|_| input()).collect()
}

agree!(language: stand_in, maxmunch = logos13, logos14, logos15, logos16 on [
    "let ", "var ", " SeLeCt ", "=", "x ", "café ", " ABC ", "12", "300", " #f ", " #1ff ", "-7", "+200",
    r#" "a b" "#, r#" "\"é" "#, " `raw $` ", " yes ", " no ", ".", ";", "~", "!", "@", "\n", "\r",
    "// note\n", " ", "\t", "$ ",
]);

agree!(two_enums: stand_in, maxmunch = logos13, logos14, logos15, logos16 on ["ab", "c", " ", "\"", "? "]);

agree!(older: stand_in, maxmunch = logos14, logos15 on ["ok", "OK", "oK", "é", "12", "€", "?1"]);

agree!(newer: stand_in, maxmunch = logos16 on [
    " ", "# é\n", "REM", "rem", "\n", "\t", "word", "<", ">", "+", "-", "*", "_", "7", "99", ";", "? ",
]);

agree!(quirks: stand_in = logos16 on [
    "a", "b", "c", "d", "e", "E", " ", "\n", "\r", "é", "ü", "\u{FEFF}", "ab", "ca b", "12", "300", "?",
]);

agree!(coercing: stand_in = logos16 on ["ab", " ", "12", "?"]);

agree!(generic: stand_in = logos16 on ["ab", " ", "é", "€", "è", "₭", "?"]);

agree!(bounds: stand_in = logos16 on ["ab", " ", "?"]);

agree!(oldest: stand_in = logos13 on ["no", "-", "x", "y", " ", "\n", "#a", "#A"]);

agree!(empty: stand_in = logos13, logos14, logos15 on ["a", "12"]);

agree!(implicit: stand_in = logos13, logos15 on ["if", "x", " ", "\t", "1"]);

agree!(failing: stand_in = logos16 on [
    "x", "yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy", "z", " ", "@", "a", "ſ",
    "\u{212A}", "k", "Ł", "€",
]);

//! Proves `docs/from-logos.md`. Each file in `grammars/` is written for logos; the build script
//! makes a copy for maxmunch by the page's renames and nothing else.

// The derive of 0.13 always names `::logos`.
extern crate logos13 as logos;

mod differences;

/// Includes a grammar once for each crate, and checks that all agree on random inputs.
macro_rules! agree {
    ($grammar:ident: $($logos:ident),+ on $pieces:expr) => {
        mod $grammar {
            agree!(@include $grammar, maxmunch);
            $(agree!(@include $grammar, $logos);)+

            #[test]
            fn needs_only_the_renames() {
                for source in super::inputs(&$pieces) {
                    let ours = maxmunch::run(&source);
                    $(assert_eq!(ours, $logos::run(&source), "{} on {source:?}", stringify!($logos));)+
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

/// Pieces that no rule matches end in a space: the extent of errors differs.
fn inputs(pieces: &[&str]) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut input = || (0..rng.usize(..30)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
    (0..1000).map(|_| input()).collect()
}

agree!(language: logos13, logos14, logos15, logos16 on [
    "let ", "var ", " SeLeCt ", "=", "x ", "café ", " ABC ", "12", "300", " #f ", " #1ff ", "-7", "+200",
    r#" "a b" "#, r#" "\"é" "#, " `raw $` ", " yes ", " no ", ".", ";", "~", "!", "@", "\n", "\r",
    "// note\n", " ", "\t", "$ ",
]);

agree!(two_enums: logos13, logos14, logos15, logos16 on ["ab", "c", " ", "\"", "? "]);

agree!(older: logos14, logos15 on ["ok", "OK", "oK", "é", "12", "€", "?1"]);

agree!(newer: logos16 on [
    " ", "# é\n", "REM", "rem", "\n", "\t", "word", "<", ">", "+", "-", "*", "_", "7", "99", ";", "? ",
]);

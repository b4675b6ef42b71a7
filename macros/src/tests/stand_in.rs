//! What the stand-in's Cargo features do to the derive.

use quote::quote;

use crate::logos::{Features, expand};

#[test]
fn forbid_unsafe_leaves_out_the_window_and_batches() {
    // With a callback that may only skip, each is planned twice.
    for blanks in [quote!(logos::skip), quote!(skip_it)] {
        let grammar = quote! {
            #[logos(inspect)]
            enum Tok { #[regex(" +", #blanks)] Blank, #[regex("[a-z]+")] Name, #[token("+")] Plus }
        };
        let [usual, safe] = [false, true].map(|forbid_unsafe| {
            expand(grammar.clone(), Features { forbid_unsafe, debug: false }).to_string()
        });
        for path in ["window", "batches"] {
            assert!(usual.contains(&format!("{path}: yes")), "{path}");
            assert!(safe.contains(&format!("{path}: no, the feature `forbid_unsafe`")), "{path}");
        }
        for data in ["__mm :: WindowPlan {", "__mm :: BatchPlan {"] {
            assert!(usual.contains(data) && !safe.contains(data), "{data}");
        }
    }
}

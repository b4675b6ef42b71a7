//! x
/// x
#[proc_macro_derive(Lexer)]
pub fn d(i: proc_macro::TokenStream) -> proc_macro::TokenStream {
    i
}

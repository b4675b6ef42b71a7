//! Which closers the proof of linear time lets through.

use quote::quote;

use crate::expand::expand;

fn expansion(closer: &str, tag: &str) -> String {
    let group = quote!(#[group(start = "<{}>", tag = #tag, end_regex = #closer)]);
    expand(quote!(enum Tok { #group Text })).to_string()
}

#[test]
fn closers_that_cannot_start_in_their_own_loop_are_accepted() {
    for (closer, tag) in [
        (r"(?mR)^[ \t]*{}$", "[A-Z]+"),
        (r"(?mR)^[ \t]*{}$", r"[^\n]+"),
        (r"(?mR)^[ \t]*{}[ \t]*$|\z", r"\w+"),
        (r"(?i)</{}\s*>", "[^>]+"),
        (r"\n\t*{};?", "[A-Z]*"),
        (r" {0,16}{}", "[ a]+"),
        ("'{3,}", "a"),
        ("(?:ab)+", "a"),
        (r"\*/|\z", "a"),
        ("a|ab*c", "a"),
    ] {
        assert!(!expansion(closer, tag).contains("compile_error"), "{closer} with {tag}");
    }
}

#[test]
fn closers_that_would_read_the_same_text_again_and_again_are_refused() {
    for (closer, tag) in [
        // Each of these is quadratic on the text beside it.
        (r"[ \t]*{}", "[A-Z]+"),  // blanks
        (r"(?m)^\s*{}$", "A"),    // empty lines
        ("(?:ab)*c", "a"),        // `ababab`
        ("{}[a-z]*;", "[a-z]"),   // the tag, again and again
        ("(?i){}[A-Z]*;", "a"),   // the same
        ("(?m)^ *{} *;", "[ a]"), // blanks, with a blank for the tag
        ("(?m)^ *{} *;", "a*"),   // blanks, with an empty tag
        ("a[^y]*y|b", "a"),       // groups that hold `ab`, each of which closes
        ("x|x[^y]*y", "a"),       // groups that close with `x`
    ] {
        assert!(expansion(closer, tag).contains("again and again"), "{closer} with {tag}");
    }
}

#[test]
fn an_empty_tag_must_not_empty_the_closer() {
    assert!(expansion("(?m)^{}$", "a*").contains("can be empty"));
    assert!(!expansion(r"{}\z", "a*").contains("compile_error"));
}

#[test]
fn a_mistake_after_the_tag_is_shown_in_the_users_text() {
    let expansion = expansion("é{}(", "a");
    assert!(expansion.contains("unclosed group") && expansion.contains("é{}("), "{expansion}");
}

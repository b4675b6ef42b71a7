//! Whatever is done to the attributes and patterns of a grammar, the macro answers with the same
//! valid Rust every time: impls, and errors if need be.

use fastrand::Rng;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::{DeriveInput, Item, Lit};

use crate::expand::expand;

const ROUNDS: u64 = 400;

#[rustfmt::skip]
const PATTERN_PARTS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "|", "*", "+", "?", "*?", "^", "$", ".", "-", "\\", "\"", "&",
    "{0}", "{2,}", "{3,1}", "{4294967295}", "(?i)", "(?m)", "(?R)", "(?x)", "(?-u)", "(?=", "(?&",
    "(?&digit)", "(?&é)", "[^", "[^\\s\\S]", "&&", "\\b", "\\B", "\\z", "\\1", "\\s", "\\xFF",
    "\\p{", "\\p{Greek}", "\\u{D800}", "\\u{D7FF}", "\u{E000}", "\u{10FFFF}", "\0", "\n", "\r", " ",
    "a", "k", "é", "ß", "名", "\u{202E}", "=", "{}", "(?<n>", "(?<unit>a)", "(?>",
];

fn grammars() -> [TokenStream; 5] {
    [
        quote! {
            #[lexer(inspect, skip r"[ \t]+", subpattern digit = "[0-9]", max_states = 500)]
            #[lexer(extras = Vec<&'s str>, error(MyError, callback = make), errors = char)]
            enum Tok<'s> {
                #[token("if", ignore(case))] #[lexer(name = "keyword")] If,
                #[regex("[a-z_]+", priority = 1)] Name(&'s str),
                #[regex(r"(?&digit)+\.", not_followed_by = r"\.", |s| s.slice().parse())] Float(f64),
                #[group(start = "/*", end = "*/", nested, skip, unclosed = Name)] Comment,
                #[group(start = "<{}>", tag = "[a-z]+", end_regex = r"(?i)</{}\s*>|\z", capture = inner)] Element(&'s str),
                #[lexer(error)] Invalid { text: &'s str },
                #[lexer(eof)] End,
            }
        },
        quote! {
            #[lexer(modes(Code, Text), dialects(Old, New), layout(unit = 2, newline = before), inspect, max_states = 500)]
            pub enum Tok {
                #[token("(", opens)] Open,
                #[token(")", closes, mode(Code, Text))] Close,
                #[regex("#.*", trivia, dialect = New, not_after(error))] Comment,
                #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
                #[regex("[^')]+", mode = Text, switch = Text)] Prose,
                #[lexer(newline)] Newline,
                #[lexer(indent)] Indent,
                #[lexer(dedent)] Dedent,
            }
        },
        quote! {
            #[lexer(utf8 = false, lifetime = 'a, type T = &[u8], crate = my::lexing, bom = keep)]
            #[lexer(skip(b"\0+", count, priority = 9), allow(unreachable), inspect, max_states = 500)]
            enum Tok<'a: 'b, 'b, T, const N: usize = 1> where T: Clone {
                #[regex(b"\xFF[a-z]*?;", callback = read, reads_ahead = 4)] Record(T, &'b u8),
                #[token("é", ignore(ascii_case), followed_by = "[ ]")] Accent(&'a [u8]),
                #[group(start = "[=[", end = "]=]", fence = "=", prefix = "r?")] Long = 7,
            }
        },
        quote! {
            #[lexer(modes(Code, Operand: Code, Both: Operand + Code), skip(" ", mode(..), not_mode(Both)), inspect, max_states = 500)]
            enum Tok<'s> {
                #[regex("(?<n>[0-9]+)(?<unit>[a-z]+)?")] #[lexer(tag(Value))] Size { n: u8, unit: Option<&'s str> },
                #[regex("@(?<name>[a-z]+)", capture = name, followed_by = " {0,3}[(:]")] Call(&'s str),
                #[token("/", after(tag::Value), not_after(Call), switch = Code, push = Operand)] Slash,
                #[group(start = "${}$", end = "${}$", tag = "[a-z]*", prefix = "e?", capture = inner)] Text(String),
                #[group(start = "'", end = "'", doubled = true, multiline = false, commit = true, trivia)] Note,
                #[lexer(eof, after(Size))] End,
            }
        },
        quote! {
            #[lexer(skip r"\s+", source = str, inspect, max_states = 500)]
            enum Tok {
                #[regex(r"(?m)^#\p{Greek}*$")] Title,
                #[regex(r"[a-z]+\b", allow_greedy = true)] Word,
                #[regex("true|false")] Truth(bool),
                #[group(start = "\"", end = "\"", escape = "\\")] Text,
            }
        },
    ]
}

struct Mangler {
    rng: Rng,
    /// Tokens to put in: those of all the grammars' attributes, and some odd ones.
    spares: Vec<TokenTree>,
}

impl Mangler {
    fn new() -> Self {
        let odd = quote!(-1 0 99999999999999999999999 1.5 'x' b'x' c"x" "x"y '_ 'static r#type _ Self < > & :: ! # () [] {});
        let (mut pending, mut spares) = (Vec::from_iter(grammars()), Vec::from_iter(odd));
        while let Some(tokens) = pending.pop() {
            for token in tokens {
                if let TokenTree::Group(group) = &token {
                    pending.push(group.stream());
                }
                spares.push(token);
            }
        }
        Self { rng: Rng::new(), spares }
    }

    /// Changes one place, mostly deep inside.
    fn mangle(&mut self, tokens: TokenStream) -> TokenStream {
        let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let spare = self.spares[self.rng.usize(..self.spares.len())].clone();
        if tokens.is_empty() {
            return spare.into();
        }
        let is_deep =
            |&at: &usize| matches!(tokens[at], TokenTree::Group(_) | TokenTree::Literal(_));
        let deep: Vec<usize> = (0..tokens.len()).filter(is_deep).collect();
        let [at, other] = [(); 2].map(|()| self.rng.usize(..tokens.len()));
        match self.rng.choice(deep).filter(|_| self.rng.u8(..6) > 0) {
            Some(at) => tokens[at] = self.mangle_inside(&tokens[at]),
            None => match self.rng.u8(..5) {
                0 => drop(tokens.remove(at)),
                1 => tokens.insert(at, spare),
                2 => tokens[at] = spare,
                3 => tokens.swap(at, other),
                _ => tokens.extend_from_within(at.min(other)..=at.max(other)),
            },
        }
        tokens.into_iter().collect()
    }

    fn mangle_inside(&mut self, token: &TokenTree) -> TokenTree {
        let text = match token {
            TokenTree::Group(group) => {
                return Group::new(group.delimiter(), self.mangle(group.stream())).into();
            }
            _ => match syn::parse2(token.clone().into()) {
                Ok(Lit::Str(text)) => text.value(),
                Ok(Lit::ByteStr(bytes)) => bytes.value().into_iter().map(char::from).collect(),
                _ => return Literal::u8_unsuffixed(self.rng.u8(..20)).into(),
            },
        };
        let mut letters: Vec<char> = text.chars().collect();
        let at = self.rng.usize(..=letters.len());
        let part = PATTERN_PARTS[self.rng.usize(..PATTERN_PARTS.len())];
        letters.splice(at..letters.len().min(at + self.rng.usize(..3)), part.chars());
        match self.rng.u8(..8) {
            0 => Literal::byte_string(&Vec::from_iter(letters.iter().map(|&it| it as u8))).into(),
            _ => Literal::string(&String::from_iter(letters)).into(),
        }
    }
}

type Derive = fn(TokenStream) -> TokenStream;

/// Whether `input` is refused.
fn check(expand: Derive, input: &TokenStream) -> bool {
    let output =
        std::panic::catch_unwind(|| expand(input.to_string().parse().unwrap()).to_string());
    let output = output.unwrap_or_else(|_| panic!("a panic on: {input}"));
    assert!(output == expand(input.clone()).to_string(), "two answers to: {input}");
    let file = syn::parse_file(&output).unwrap_or_else(|error| panic!("{error} from: {input}"));
    assert!(matches!(file.items.last(), Some(Item::Const(_))), "no impls for: {input}");
    file.items.iter().any(|item| matches!(item, Item::Macro(_)))
}

#[test]
fn mangled_grammars_get_a_sound_answer() {
    check_mangled(expand, &grammars(), ROUNDS);
}

#[test]
fn a_replaced_parameter_that_stands_for_a_trait_is_left_to_rustc() {
    let grammar = quote! {
        #[lexer(type T = &[u8])]
        enum Tok<T, U: T> where u8: T { #[token("a", read)] A(T), #[token("b", read)] B(U) }
    };
    assert!(!check(expand, &grammar));
}

#[cfg(feature = "logos")]
#[test]
fn mangled_logos_grammars_get_a_sound_answer() {
    let grammar = quote! {
        #[logos(skip " *", skip("#", ignore(case)) error(Fault, |lex| a; b), max_states = 500)]
        #[logos(subpattern digit = b"[0-9]", source = Text<'s>, export_dir = "x", type T = &'static str)]
        enum Tok<'a, T> {
            #[token("é", ignore(case) priority = 3)] #[logos(name = "keyword", skip "x")] If,
            #[regex("(?i)[a-z]+|-", pop)] Name(&'a str),
            #[regex(r"(?&digit)*(\.[0-9]?){0,2}", callback = |lex| read::<'s>(lex))] Number(T),
            #[token(b"
    ", logos::skip)] Break,
        }
    };
    check_mangled(|input| crate::logos::expand(input, Default::default()), &[grammar], ROUNDS / 2);
}

fn check_mangled(expand: Derive, grammars: &[TokenStream], rounds: u64) {
    let mut mangler = Mangler::new();
    assert!(!grammars.iter().any(|grammar| check(expand, grammar)));
    let (mut accepted, mut refused) = (0, 0);
    for seed in maxmunch_oracle::seeds(rounds) {
        mangler.rng.seed(seed);
        let mut input = grammars[mangler.rng.usize(..grammars.len())].clone();
        for _ in 0..mangler.rng.usize(1..=3) {
            // rustc gives a derive nothing but a well-formed item.
            let mangled = mangler.mangle(input.clone());
            if syn::parse_str::<DeriveInput>(&mangled.to_string()).is_ok() {
                input = mangled;
            }
        }
        let input: TokenStream = input.to_string().parse().unwrap();
        if grammars.iter().all(|grammar| grammar.to_string() != input.to_string()) {
            *if check(expand, &input) { &mut refused } else { &mut accepted } += 1;
        }
    }
    assert!(accepted * 20 > refused && refused > accepted, "{accepted} against {refused}");
}

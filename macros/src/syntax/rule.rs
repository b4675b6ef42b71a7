//! `#[token]`, `#[regex]`, `#[group]` and `skip`.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Expr, Ident, Lit, LitBool, Result, Token, token};

use super::list::{self, Place, choice, each_item, expected, nested, number, once, value};
use crate::errors::Errors;
use crate::ids::VariantId;
use crate::pattern::{Case, Text};
use crate::rules::{Bracket, ModeChange};

/// A string or a byte string.
pub struct Literal {
    pub token: Lit,
    pub text: Text,
}

pub enum Matcher {
    Token(Literal),
    Regex(Literal),
    Group(Box<Group>),
}

pub struct Group {
    /// A regex for what may come before `start`.
    pub prefix: Option<Literal>,
    pub start: Literal,
    pub end: Literal,
    pub escape: Option<Literal>,
    pub fence: Option<Literal>,
    pub nested: bool,
}

pub struct Rule {
    /// `None` for a skip on the enum.
    pub variant: Option<VariantId>,
    pub matcher: Matcher,
    pub options: RuleOptions,
    /// A mistake in it has been reported, so nothing more should be concluded from it.
    pub is_broken: bool,
}

#[derive(Default)]
pub struct RuleOptions {
    pub callback: Option<Expr>,
    pub priority: Option<usize>,

    pub skip: Option<Ident>,
    pub followed_by: Option<Literal>,
    pub not_followed_by: Option<Literal>,
    pub modes: Option<Vec<Ident>>,
    // Each with the option's name, for errors.
    case: Option<(Ident, Case)>,
    pub mode_change: Option<(Ident, ModeChange<Ident>)>,
    pub bracket: Option<(Ident, Bracket)>,
    pub trivia: Option<Ident>,
    pub reads_ahead: Option<(Ident, usize)>,
    allow_greedy: Option<()>,
}

#[derive(Default)]
struct GroupOptions {
    prefix: Option<Literal>,
    fence: Option<Literal>,
    start: Option<Literal>,
    end: Option<Literal>,
    escape: Option<Literal>,
    nested: Option<()>,
}

impl Parse for Literal {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        let message = match input.parse().as_ref().map(ungrouped) {
            Ok(Expr::Lit(literal)) => return Self::new(literal.lit.clone()),
            Ok(Expr::Path(_) | Expr::Macro(_)) => NOT_A_LITERAL,
            Ok(Expr::Assign(_)) => {
                "expected a string literal: the pattern comes before the options"
            }
            _ => "expected a string literal",
        };
        Err(Error::new(span, message))
    }
}

const NOT_A_LITERAL: &str = "expected a string literal: a derive cannot read constants or expand \
    macros\nhelp: name a pattern with `#[lexer(subpattern digits = \"[0-9]+\")]` and use it as \
    `\"(?&digits)\"`";

impl Literal {
    fn new(token: Lit) -> Result<Self> {
        let text = match &token {
            Lit::Str(text) if text.suffix().is_empty() => Text::Str(text.value()),
            Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Text::Bytes(bytes.value()),
            Lit::Char(letter) => {
                let message = format!(
                    "expected a string literal\nhelp: write `{:?}`",
                    letter.value().to_string()
                );
                return Err(Error::new(token.span(), message));
            }
            _ => return Err(Error::new(token.span(), "expected a string literal")),
        };
        Ok(Self { token, text })
    }

    /// Reads a literal that other tokens may follow without a comma.
    fn read(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(Lit) { Self::new(input.parse()?) } else { input.parse() }
    }

    pub(super) fn value_of(name: &Ident, input: ParseStream<'_>, example: &str) -> Result<Self> {
        input.parse::<Token![=]>().map_err(|_| expected(name, input, example))?;
        if input.is_empty() || input.peek(Token![,]) {
            Err(expected(name, input, example))
        } else {
            Self::read(input)
        }
    }
}

impl ToTokens for Literal {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.token.to_tokens(tokens);
    }
}

/// `macro_rules!` wraps what it passes on in invisible groups.
pub fn ungrouped(mut expression: &Expr) -> &Expr {
    while let Expr::Group(group) = expression {
        expression = &group.expr;
    }
    expression
}

pub fn is_rule(attribute: &Attribute) -> bool {
    ["token", "regex", "group"].iter().any(|name| attribute.path().is_ident(name))
}

pub fn read_callback(slot: &mut Option<Expr>, input: ParseStream<'_>) -> Result<()> {
    let is_closure = input.peek(Token![|]) || input.peek(Token![move]);
    let message = "expected an option, or a callback: a path or a closure";
    let mistake = input.error(message);
    let callback: Expr = input.parse().map_err(|error| if is_closure { error } else { mistake })?;
    if let Expr::Lit(literal) = ungrouped(&callback) {
        let help = match literal.lit {
            Lit::Str(_) | Lit::ByteStr(_) => "\nhelp: give each pattern an attribute of its own",
            Lit::Int(_) => "\nhelp: a priority is written like this: `priority = 3`",
            _ => "",
        };
        return Err(Error::new_spanned(&callback, format!("{message}{help}")));
    }
    if let Expr::Closure(closure) = ungrouped(&callback)
        && closure.inputs.len() != 1
    {
        let message = "a lexer callback takes one argument, the scanner\nhelp: write `|scanner| …`";
        let (open, close) = (&closure.inputs_begin, &closure.inputs_end);
        return Err(Error::new_spanned(quote!(#open #close), message));
    }
    if slot.is_some() {
        return Err(Error::new_spanned(callback, "there can be only one callback"));
    }
    *slot = Some(callback);
    Ok(())
}

impl Rule {
    pub fn from_syn(
        attribute: &Attribute,
        variant: VariantId,
        errors: &mut Errors,
    ) -> Option<Self> {
        let variant = Some(variant);
        if attribute.path().is_ident("group") {
            let tokens =
                list::arguments(attribute, r#"#[group(start = "/*", end = "*/")]"#, errors)?;
            Self::group(attribute, tokens, variant, errors)
        } else if attribute.path().is_ident("token") {
            let tokens = list::arguments(attribute, r#"#[token("let")]"#, errors)?;
            Self::with_pattern(Matcher::Token, tokens, variant, errors)
        } else {
            let tokens = list::arguments(attribute, r#"#[regex("[0-9]+")]"#, errors)?;
            Self::with_pattern(Matcher::Regex, tokens, variant, errors)
        }
    }

    /// Reads what follows `skip` on the enum.
    pub fn skip(name: &Ident, input: ParseStream<'_>, errors: &mut Errors) -> Result<Option<Self>> {
        let tokens = if input.peek(token::Paren) {
            nested(name, input, r#"skip(" +", priority = 1)"#)?
        } else if input.is_empty() || input.peek(Token![=]) || input.peek(Token![,]) {
            return Err(expected(name, input, r#"skip " +""#));
        } else {
            Literal::read(input)?.into_token_stream()
        };
        Ok(Self::with_pattern(Matcher::Regex, tokens, None, errors))
    }

    /// The literal that stands for the rule in errors.
    pub fn literal(&self) -> &Literal {
        match &self.matcher {
            Matcher::Token(literal) | Matcher::Regex(literal) => literal,
            Matcher::Group(group) => &group.start,
        }
    }

    pub fn skips(&self) -> bool {
        self.variant.is_none() || self.options.skip.is_some()
    }

    /// Whether the variant's field, if it has one, is made from the text.
    pub fn reads_field(&self) -> bool {
        !self.is_broken && !self.skips() && self.options.callback.is_none()
    }

    fn with_pattern(
        matcher: fn(Literal) -> Matcher,
        tokens: TokenStream,
        variant: Option<VariantId>,
        errors: &mut Errors,
    ) -> Option<Self> {
        let errors_before = errors.len();
        let (mut pattern, mut options) = (None, RuleOptions::default());
        each_item(tokens, errors, |input, place, errors| {
            if place == 0 {
                pattern = Some(Literal::read(input)?);
                return Ok(());
            } else if pattern.is_none() && input.peek(Lit) {
                // That it should have come first has been said.
                return Literal::read(input).map(drop);
            }
            options.read(input, place == 1, &[Place::Rule], errors)
        });
        if let (None, Some(keyword)) = (variant, &options.skip) {
            errors.at(keyword, "this pattern is skipped already\nhelp: remove this `skip`");
        }
        let is_broken = errors.len() > errors_before || !options.check(errors);
        Some(Self { variant, matcher: matcher(pattern?), options, is_broken })
    }

    fn group(
        attribute: &Attribute,
        tokens: TokenStream,
        variant: Option<VariantId>,
        errors: &mut Errors,
    ) -> Option<Self> {
        let errors_before = errors.len();
        let (mut group, mut options) = (GroupOptions::default(), RuleOptions::default());
        each_item(tokens, errors, |input, _, errors| match option_ahead(input) {
            Some(name) if Place::Group.options().iter().any(|it| name == it) => group.read(input),
            None if input.peek(Lit) => {
                let message =
                    r#"a group is written like this: `#[group(start = "/*", end = "*/")]`"#;
                let error = input.error(message);
                while input.parse::<Option<TokenTree>>()?.is_some() {}
                errors.push(error);
                Ok(())
            }
            _ => options.read(input, false, &[Place::Group, Place::Rule], errors),
        });
        let is_broken = errors.len() > errors_before || !options.check(errors);
        let (Some(start), Some(end)) = (group.start, group.end) else {
            if !is_broken {
                errors.at(&attribute.meta, r#"a group needs both `start = "…"` and `end = "…"`"#);
            }
            return None;
        };
        let GroupOptions { prefix, escape, fence, nested, .. } = group;
        let group = Group { prefix, start, end, escape, fence, nested: nested.is_some() };
        let matcher = Matcher::Group(Box::new(group));
        Some(Self { variant, matcher, options, is_broken })
    }
}

/// The name that comes next, unless it begins a longer path or a closure.
fn option_ahead(input: ParseStream<'_>) -> Option<Ident> {
    let ahead = input.fork();
    let name = Ident::parse_any(&ahead).ok()?;
    let goes_on = ahead.peek(Token![::]) || ahead.peek(Token![|]) || ahead.peek(Token![!]);
    (!goes_on).then_some(name)
}

impl GroupOptions {
    fn read(&mut self, input: ParseStream<'_>) -> Result<()> {
        let name = &list::option_name(input)?;
        let (slot, example) = match &*name.to_string() {
            "start" => (&mut self.start, r#"start = "/*""#),
            "end" => (&mut self.end, r#"end = "*/""#),
            "prefix" => (&mut self.prefix, r#"prefix = "[bc]?""#),
            "fence" => (&mut self.fence, r#"fence = "=""#),
            "escape" => (&mut self.escape, r#"escape = "\\""#),
            _ => return once(&mut self.nested, name, ()),
        };
        once(slot, name, Literal::value_of(name, input, example)?)
    }
}

impl RuleOptions {
    pub fn case(&self) -> Case {
        self.case.as_ref().map_or(Case::Exact, |(_, case)| *case)
    }

    fn read(
        &mut self,
        input: ParseStream<'_>,
        follows_pattern: bool,
        here: &[Place],
        errors: &mut Errors,
    ) -> Result<()> {
        let Some(name) = option_ahead(input) else {
            return read_callback(&mut self.callback, input);
        };
        let key = name.to_string();
        let after = input.fork();
        list::option_name(&after)?;
        let is_alone = after.is_empty() || after.peek(Token![,]);
        if Place::Rule.options().contains(&&*key) && !(is_alone && key == "callback") {
            list::option_name(input)?;
            return self.read_option(&name, input, errors);
        }
        // A name is a callback, unless it looks like an option where no callback is usual.
        let is_near = here.iter().any(|place| list::nearest(&key, place.options()).is_some());
        let has_value = after.peek(Token![=]) || (is_near && after.peek(token::Paren));
        let is_option = matches!(&*key, "nested" | "ignore_case")
            || is_mistyped_flag(&key)
            || (is_near && !follows_pattern);
        if !has_value && !is_option {
            return read_callback(&mut self.callback, input);
        }
        let error = list::unknown_option(&key, name.span(), here);
        if has_value || self.callback.is_some() {
            return Err(error);
        }
        let note = format!("note: a function of this name is given as `callback = {key}`");
        Err(Error::new(name.span(), format!("{error}\n{note}")))
    }

    fn read_option(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> Result<()> {
        let class = |example| Literal::value_of(name, input, example);
        match &*name.to_string() {
            "callback" => {
                input.parse::<Token![=]>().map_err(|_| expected(name, input, "callback = path"))?;
                read_callback(&mut self.callback, input)
            }
            "priority" => once(&mut self.priority, name, number(name, input, "priority = 3")?),
            "ignore" => {
                each_item(nested(name, input, "ignore(case)")?, errors, |input, _, _| {
                    let word = list::option_name(input)?;
                    let case = [Case::Ignored, Case::AsciiIgnored]
                        [choice(&word, &["case", "ascii_case"])?];
                    one_of(&mut self.case, &word, case)
                });
                Ok(())
            }
            "skip" => once(&mut self.skip, name, name.clone()),
            "followed_by" => once(&mut self.followed_by, name, class(r#"followed_by = "[0-9]""#)?),
            "not_followed_by" => {
                once(&mut self.not_followed_by, name, class(r#"not_followed_by = "[0-9]""#)?)
            }
            "mode" => once(&mut self.modes, name, read_modes(name, input, errors)?),
            "push" => self.change_mode(name, ModeChange::Push(value(name, input, "push = Text")?)),
            "pop" => self.change_mode(name, ModeChange::Pop),
            "switch" => {
                self.change_mode(name, ModeChange::Switch(value(name, input, "switch = Text")?))
            }
            "opens" => one_of(&mut self.bracket, name, Bracket::Opens),
            "closes" => one_of(&mut self.bracket, name, Bracket::Closes),
            "trivia" => once(&mut self.trivia, name, name.clone()),
            "reads_ahead" => {
                let bytes = number(name, input, "reads_ahead = 16")?;
                once(&mut self.reads_ahead, name, (name.clone(), bytes))
            }
            _ => {
                if input.peek(Token![=]) {
                    value::<LitBool>(name, input, "allow_greedy = true")?;
                }
                once(&mut self.allow_greedy, name, ())
            }
        }
    }

    fn change_mode(&mut self, name: &Ident, change: ModeChange<Ident>) -> Result<()> {
        one_of(&mut self.mode_change, name, change)
    }

    /// Whether the options fit together.
    fn check(&self, errors: &mut Errors) -> bool {
        let (Some((name, _)), None) = (&self.reads_ahead, &self.callback) else { return true };
        errors.at(name, "`reads_ahead` says how far a callback reads, but this rule has none");
        false
    }
}

/// Whether `word` is an option without a value, with letters swapped, doubled or dropped.
/// `open` and `top` are as near to an option, but are likely names for a function.
fn is_mistyped_flag(word: &str) -> bool {
    list::nearest(word, &["skip", "pop", "opens", "closes", "trivia"]).is_some_and(|flag| {
        let has_its_letters = word.chars().all(|it| flag.contains(it.to_ascii_lowercase()));
        has_its_letters && !flag.contains(word)
    })
}

fn read_modes(name: &Ident, input: ParseStream<'_>, errors: &mut Errors) -> Result<Vec<Ident>> {
    if !input.peek(token::Paren) {
        return Ok(vec![value(name, input, "mode = Text")?]);
    }
    let mut modes = Vec::new();
    each_item(nested(name, input, "mode(Code, Text)")?, errors, |input, _, _| {
        let mode = list::mode_name(input)?;
        if modes.iter().any(|earlier: &Ident| earlier.unraw() == mode.unraw()) {
            return Err(list::repeated(mode));
        }
        modes.push(mode);
        Ok(())
    });
    Ok(modes)
}

/// Stores one of several options that exclude each other.
fn one_of<T>(slot: &mut Option<(Ident, T)>, name: &Ident, value: T) -> Result<()> {
    match slot {
        Some((earlier, _)) if earlier != name => Err(Error::new(
            name.span(),
            format!("a rule cannot have both `{earlier}` and `{name}`"),
        )),
        _ => once(slot, name, (name.clone(), value)),
    }
}

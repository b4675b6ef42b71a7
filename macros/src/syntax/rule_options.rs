//! The options that any rule can have.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Expr, Ident, LitBool, Result, Token, token};

use super::callback::read_callback;
use super::dialects;
use super::list::{self, choice, each_item, expected, nested, number, once, value};
use super::literal::Literal;
use super::modes::{self, RuleModes};
use super::places::{NEVER_BARE, Place, unknown_option};
use super::previous::PreviousTest;
use super::suggestions::nearest;
use crate::errors::Errors;
use crate::pattern::Case;
use crate::rules::{Bracket, ModeChange};

#[derive(Default)]
pub struct RuleOptions {
    pub callback: Option<Expr>,
    pub priority: Option<usize>,
    /// No option sets this; see `Rank::tie_break`.
    pub tie_break: usize,
    pub skip: Option<Ident>,
    pub followed_by: Option<Literal>,
    pub not_followed_by: Option<Literal>,
    /// The name of the group that the variant's field takes.
    pub capture: Option<Ident>,
    pub previous: Vec<PreviousTest>,
    pub modes: Option<RuleModes>,
    pub not_modes: Option<Vec<Ident>>,
    pub dialects: Option<Vec<Ident>>,
    // Each with the option's name, for errors.
    case: Option<(Ident, Case)>,
    pub mode_change: Option<(Ident, ModeChange<Ident>)>,
    pub bracket: Option<(Ident, Bracket)>,
    pub trivia: Option<Ident>,
    pub reads_ahead: Option<(Ident, usize)>,
    allow_greedy: Option<()>,
}

/// Whether the item ends here.
fn is_alone(input: ParseStream<'_>) -> bool {
    input.is_empty() || input.peek(Token![,])
}

/// The name that comes next, unless it is sure to be or to begin a callback.
pub(super) fn option_ahead(input: ParseStream<'_>) -> Option<Ident> {
    let ahead = input.fork();
    let name = Ident::parse_any(&ahead).ok()?;
    let goes_on = ahead.peek(Token![::]) || ahead.peek(Token![|]) || ahead.peek(Token![!]);
    let is_function = is_alone(&ahead) && NEVER_BARE.iter().any(|option| name == option);
    (!goes_on && !is_function).then_some(name)
}

impl RuleOptions {
    pub fn case(&self) -> Case {
        self.case.as_ref().map_or(Case::Exact, |(_, case)| *case)
    }

    pub(super) fn read(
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
        if Place::Rule.options().contains(&&*key) && !(is_alone(&after) && key == "callback") {
            list::option_name(input)?;
            return self.read_option(&name, input, errors);
        }
        // An unknown name is a callback, unless it has a value or looks like a misspelt option.
        // Straight after the pattern a callback is usual, so there it takes more to look like one.
        let is_near = here.iter().flat_map(|place| place.options()).any(|option| {
            let could_be_meant = !is_alone(&after) || !NEVER_BARE.contains(option);
            could_be_meant && nearest(&key, &[option]).is_some()
        });
        let has_value = after.peek(Token![=]) || (is_near && after.peek(token::Paren));
        let is_option = matches!(&*key, "nested" | "ignore_case")
            || is_mistyped_flag(&key)
            || (is_near && !follows_pattern);
        if !has_value && !is_option {
            return read_callback(&mut self.callback, input);
        }
        let error = unknown_option(&key, name.span(), here);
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
        let pattern = |example| Literal::value_of(name, input, example);
        match &*name.to_string() {
            "callback" => {
                input.parse::<Token![=]>().map_err(|_| expected(name, input, "callback = path"))?;
                if is_alone(input) {
                    return Err(expected(name, input, "callback = path"));
                }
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
            "followed_by" => {
                once(&mut self.followed_by, name, pattern(r#"followed_by = "[0-9]""#)?)
            }
            "not_followed_by" => {
                once(&mut self.not_followed_by, name, pattern(r#"not_followed_by = "[0-9]""#)?)
            }
            "after" | "not_after" => PreviousTest::read(&mut self.previous, name, input, errors),
            "capture" => {
                let example = "capture = name";
                input.parse::<Token![=]>().map_err(|_| expected(name, input, example))?;
                let group = Ident::parse_any(input).map_err(|_| expected(name, input, example))?;
                once(&mut self.capture, name, group)
            }
            "mode" => once(&mut self.modes, name, RuleModes::read(name, input, errors)?),
            "not_mode" => once(&mut self.not_modes, name, modes::used_names(name, input, errors)?),
            "dialect" => once(&mut self.dialects, name, dialects::names(name, input, errors)?),
            "push" => self.change_mode(name, ModeChange::Push(modes::target(name, input)?)),
            "pop" => self.change_mode(name, ModeChange::Pop),
            "switch" => self.change_mode(name, ModeChange::Switch(modes::target(name, input)?)),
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
        use ModeChange::{Push, Switch, SwitchAndPush};
        match (&mut self.mode_change, &change) {
            (Some((_, earlier @ (Push(_) | Switch(_)))), Push(_) | Switch(_)) => {
                *earlier = match (earlier.clone(), change) {
                    (Switch(below), Push(top)) | (Push(top), Switch(below)) => {
                        SwitchAndPush(below, top)
                    }
                    _ => return Err(list::repeated(name)),
                };
                Ok(())
            }
            (Some((_, SwitchAndPush(..))), Push(_) | Switch(_)) => Err(list::repeated(name)),
            (slot, _) => one_of(slot, name, change),
        }
    }

    /// Whether the options fit together.
    pub(super) fn check(&self, errors: &mut Errors) -> bool {
        let (place, message) = match (&self.reads_ahead, &self.capture, &self.callback) {
            (Some((name, _)), _, None) => {
                (name, "`reads_ahead` says how far a callback reads, but this rule has none")
            }
            (_, Some(group), Some(_)) => (
                group,
                "`capture` and a callback would both make this rule's value\nhelp: remove one; a \
                 field of any type that implements `FromStr` is parsed from the group",
            ),
            _ => return true,
        };
        errors.at(place, message);
        false
    }
}

/// Whether `word` is an option without a value, with letters swapped, doubled or dropped.
/// `open` and `top` are as near to an option, but are likely names for a function.
fn is_mistyped_flag(word: &str) -> bool {
    nearest(word, &["skip", "pop", "opens", "closes", "trivia"]).is_some_and(|flag| {
        let has_its_letters = word.chars().all(|it| flag.contains(it.to_ascii_lowercase()));
        has_its_letters && !flag.contains(word)
    })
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

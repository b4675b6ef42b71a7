//! Which options can stand where, and the error for one that is unknown or out of place.

use proc_macro2::Span;
use syn::Error;

use super::suggestions::did_you_mean;
use crate::collecting::CollectVec;

/// Where options can stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Enum,
    Variant,
    Rule,
    Group,
}

impl Place {
    #[rustfmt::skip]
    pub fn options(self) -> &'static [&'static str] {
        match self {
            Self::Enum => &[
                "skip", "subpattern", "extras", "error", "utf8", "source", "lifetime", "crate",
                "errors", "bom", "modes", "layout", "allow", "max_states", "inspect", "type",
                "unclosed", "dialects",
            ],
            Self::Variant => &["name", "tag", "error", "eof", "newline", "indent", "dedent"],
            Self::Rule => &[
                "callback", "priority", "ignore", "skip", "followed_by", "not_followed_by", "mode",
                "push", "pop", "switch", "opens", "closes", "trivia", "reads_ahead", "allow_greedy",
                "capture", "after", "not_after", "not_mode", "dialect",
            ],
            Self::Group => &[
                "start", "end", "nested", "escape", "prefix", "fence", "tag", "doubled",
                "multiline", "commit", "unclosed", "end_regex",
            ],
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Enum => "in `#[lexer(…)]` on the enum",
            Self::Variant => "in `#[lexer(…)]` on a variant",
            Self::Rule => "inside `#[token(…)]`, `#[regex(…)]`, `#[group(…)]` or `skip(…)`",
            Self::Group => "inside `#[group(…)]`",
        }
    }
}

/// Options that always take a value. Without one, as in `#[token("a", tag)]`, it is a callback.
pub const NEVER_BARE: &[&str] = &[
    "capture",
    "after",
    "not_after",
    "not_mode",
    "tag",
    "doubled",
    "multiline",
    "commit",
    "unclosed",
    "dialect",
    "end_regex",
];

/// The error for a name that is no option in any of the places `here`.
pub fn unknown_option(name: &str, span: Span, here: &[Place]) -> Error {
    let valid: Vec<&str> = here.iter().flat_map(|place| place.options()).copied().collect_vec();
    let hint = match name {
        "ignore_case" | "case_insensitive" if here.contains(&Place::Rule) => {
            "\nhelp: did you mean `ignore(case)`?".to_owned()
        }
        _ => did_you_mean(name, &valid),
    };
    let everywhere = [Place::Rule, Place::Group, Place::Variant, Place::Enum].into_iter();
    let places = everywhere.filter(|place| place.options().contains(&name));
    let places: Vec<&str> = places.map(Place::description).collect_vec();
    let message = match places[..] {
        [_, ..] => {
            format!("`{name}` is not an option here; it belongs {}{hint}", places.join(", or "))
        }
        [] if hint.is_empty() => {
            format!("unknown option `{name}`\nhelp: the options here are `{}`", valid.join("`, `"))
        }
        [] => format!("unknown option `{name}`{hint}"),
    };
    Error::new(span, message)
}

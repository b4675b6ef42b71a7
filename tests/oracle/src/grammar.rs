//! A grammar as plain data.

/// What a token enum says about matching. It prints as the source of a derive.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Grammar {
    /// The enum's name.
    pub name: String,
    /// The variants' names. A variant's index here is its code.
    pub variants: Vec<String>,
    /// The skips of the enum and the rules of its variants.
    pub rules: Vec<Rule>,
    /// Empty if the grammar declares none.
    pub modes: Vec<String>,
    /// Each mode that inherits, paired with each mode that it inherits from.
    pub parents: Vec<(usize, usize)>,
    /// Empty if the grammar declares none. An [`Oracle`](crate::Oracle) lexes one of them.
    pub dialects: Vec<String>,
    /// Each tag, with a variant that has it.
    pub tags: Vec<(String, u16)>,
    /// `utf8 = false`.
    pub is_bytes: bool,
    /// `bom = keep`.
    pub keeps_bom: bool,
    /// `unclosed = error`.
    pub refuses_unclosed: bool,
    /// `errors = char`.
    pub one_error_per_char: bool,
    /// The variant marked `error`.
    pub error: Option<u16>,
    /// The variant marked `eof`.
    pub eof: Option<u16>,
    /// Its `after` and `not_after`.
    pub eof_previous: Vec<Previous>,
    /// More to print inside `#[lexer(…)]`, such as `inspect`. The oracle ignores it.
    pub options: Vec<String>,
}

/// A `#[token]`, `#[regex]`, `#[group]` or `skip` pattern.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    /// How `text` is to be read.
    pub kind: Kind,
    /// The literal, the pattern with its subpatterns put in, or the group's opener.
    pub text: Text,
    /// `None` for a skip on the enum.
    pub variant: Option<u16>,
    /// The option `skip`, or the callback of that name.
    pub skips: bool,
    /// Any other callback. It is not printed; see [`Oracle::lex_with`](crate::Oracle::lex_with).
    pub has_callback: bool,
    /// `None` for the default.
    pub priority: Option<usize>,
    /// `ignore(…)`.
    pub case: Case,
    /// `followed_by` and `not_followed_by`.
    pub follows: Vec<Follow>,
    /// Indexes of [`Grammar::modes`]. Empty means the first.
    pub modes: Vec<usize>,
    /// `mode(..)`.
    pub is_in_every_mode: bool,
    /// `not_mode(…)`.
    pub not_modes: Vec<usize>,
    /// The names in `dialect(…)`. Empty means all.
    pub dialects: Vec<String>,
    /// `after` and `not_after`.
    pub previous: Vec<Previous>,
    /// Its token does not become the previous one.
    pub is_trivia: bool,
    /// `push`, `pop` or `switch`.
    pub change: Option<ModeChange>,
}

/// The kinds of rule.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    /// `#[token]`.
    Token,
    /// `#[regex]`, or a `skip` on the enum.
    Regex,
    /// `#[group]`.
    Group(Group),
}

/// What a group has besides its opener.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Group {
    /// The closer.
    pub end: Text,
    /// The closer is a pattern: `end_regex`.
    pub ends_with_regex: bool,
    /// Openers inside count.
    pub is_nested: bool,
    /// Hides the character after it.
    pub escape: Option<Text>,
    /// A pattern for what comes before the opener.
    pub prefix: Option<Text>,
    /// The part of the opener and the closer that may be repeated, as often in both.
    pub fence: Option<Text>,
    /// A pattern for the `{}` in the opener, whose text stands for the `{}` in the closer.
    pub tag: Option<Text>,
    /// The closer twice does not close.
    pub is_doubled: bool,
    /// Not `multiline = false`.
    pub is_multiline: bool,
    /// The opener wins over longer matches of rules that do not commit.
    pub commits: bool,
    /// The name of the variant that it gives if it is not closed.
    pub unclosed: Option<String>,
}

/// A literal in an attribute.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Text {
    /// `"…"`.
    Str(String),
    /// `b"…"`, which turns Unicode off.
    Bytes(Vec<u8>),
}

/// Which differences of case a rule ignores.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Case {
    /// None.
    Exact,
    /// `ignore(ascii_case)`.
    Ascii,
    /// `ignore(case)`.
    Unicode,
}

/// A test of the text after a match.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Follow {
    /// A pattern of bounded length.
    pub pattern: Text,
    /// `not_followed_by`.
    pub is_negated: bool,
}

/// A test of the previous token.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Previous {
    /// Names of variants, names of tags after `tag::`, and `error`.
    pub names: Vec<String>,
    /// `not_after`.
    pub is_negated: bool,
}

/// The item before a token.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Before {
    /// There is none.
    Start,
    /// The variant with this code.
    Token(u16),
    /// An error, which is the `error` variant if the grammar has one.
    Error,
}

/// What a rule does to the modes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ModeChange {
    /// `push = …`.
    Push(usize),
    /// `pop`.
    Pop,
    /// `switch = …`.
    Switch(usize),
    /// `switch = …, push = …`.
    SwitchAndPush(usize, usize),
}

impl Grammar {
    /// Adds a variant and returns its code.
    pub fn add_variant(&mut self, name: impl Into<String>) -> u16 {
        self.variants.push(name.into());
        u16::try_from(self.variants.len() - 1).expect("codes have 16 bits")
    }

    /// Whether `previous` passes all of `tests`.
    pub(crate) fn passes(&self, tests: &[Previous], previous: Before) -> bool {
        let (code, is_error) = match previous {
            Before::Start => (None, false),
            Before::Token(code) => (Some(code), Some(code) == self.error),
            Before::Error => (self.error, true),
        };
        let is_named = |name: &String| match (code, name.strip_prefix("tag::")) {
            _ if name == "error" && !self.variants.contains(name) => is_error,
            (Some(code), Some(tag)) => self.tags.contains(&(tag.into(), code)),
            (Some(code), None) => self.variants[usize::from(code)] == *name,
            (None, _) => false,
        };
        tests.iter().all(|test| test.names.iter().any(is_named) != test.is_negated)
    }

    pub(crate) fn parents_of(&self, mode: usize) -> impl Iterator<Item = usize> {
        self.parents.iter().filter(move |(child, _)| *child == mode).map(|&(_, parent)| parent)
    }

    pub(crate) fn inherits(&self, mode: usize, ancestor: usize) -> bool {
        self.parents_of(mode).any(|parent| parent == ancestor || self.inherits(parent, ancestor))
    }

    /// The modes through which `mode` has `rule`: itself, or some of its ancestors, or none.
    pub(crate) fn owners(&self, rule: &Rule, mode: usize) -> Vec<usize> {
        if rule.not_modes.contains(&mode) {
            Vec::new()
        } else if rule.is_in(mode) {
            vec![mode]
        } else {
            self.parents_of(mode).flat_map(|parent| self.owners(rule, parent)).collect()
        }
    }

    /// Whether, in `mode`, `rule` beats `other` at equal length and priority for where it comes from.
    pub(crate) fn overrides(&self, rule: &Rule, other: &Rule, mode: usize) -> bool {
        let heirs = self.owners(rule, mode);
        self.owners(other, mode).iter().all(|&it| heirs.iter().any(|&heir| self.inherits(heir, it)))
    }
}

impl Rule {
    /// A rule with no variant and no options.
    pub fn new(kind: Kind, text: impl Into<Text>) -> Self {
        Self {
            kind,
            text: text.into(),
            variant: None,
            skips: false,
            has_callback: false,
            priority: None,
            case: Case::Exact,
            follows: Vec::new(),
            modes: Vec::new(),
            is_in_every_mode: false,
            not_modes: Vec::new(),
            dialects: Vec::new(),
            previous: Vec::new(),
            is_trivia: false,
            change: None,
        }
    }

    pub(crate) fn is_in(&self, mode: usize) -> bool {
        self.is_in_every_mode || self.modes.contains(&mode) || (mode == 0 && self.modes.is_empty())
    }

    pub(crate) fn commits(&self) -> bool {
        matches!(&self.kind, Kind::Group(group) if group.commits)
    }

    /// The variant that a match produces.
    pub(crate) fn produces(&self) -> Option<u16> {
        self.variant.filter(|_| !self.skips)
    }

    /// Decides between equal priorities; the higher wins.
    pub(crate) fn rank(&self) -> u8 {
        match (&self.kind, self.variant) {
            (_, None) => 0,
            (Kind::Regex, _) => 1,
            (Kind::Token | Kind::Group(_), _) => 2,
        }
    }
}

impl Group {
    /// A group with only a closer.
    pub fn new(end: impl Into<Text>) -> Self {
        Self {
            end: end.into(),
            ends_with_regex: false,
            is_nested: false,
            escape: None,
            prefix: None,
            fence: None,
            tag: None,
            is_doubled: false,
            is_multiline: true,
            commits: false,
            unclosed: None,
        }
    }
}

impl Text {
    /// The bytes before `fence` and after it.
    pub(crate) fn around(&self, fence: &Self) -> Option<(&[u8], &[u8])> {
        let (bytes, fence) = (self.as_bytes(), fence.as_bytes());
        let at = bytes.windows(fence.len()).position(|window| window == fence)?;
        Some((&bytes[..at], &bytes[at + fence.len()..]))
    }

    /// The text before `{}` and after it.
    pub(crate) fn around_tag(&self) -> Option<[Self; 2]> {
        let (head, tail) = self.around(&"{}".into())?;
        Some([head, tail].map(|part| match self {
            Self::Str(_) => Self::Str(String::from_utf8_lossy(part).into()),
            Self::Bytes(_) => Self::Bytes(part.into()),
        }))
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Str(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::Str(text.into())
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::Str(text)
    }
}

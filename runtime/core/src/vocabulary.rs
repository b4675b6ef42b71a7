//! What a grammar's variants are, for completion and for messages such as "expected one of".

use core::fmt::{self, Debug};

/// A list of a token enum's variants, and their tags. `#[derive(Lexer)]` implements it.
///
/// `#[lexer(tag(Keyword))]` on a variant of `Tok` declares an enum `TokTag` with that tag.
///
/// ```
/// use maxmunch::{Lexer, Vocabulary};
///
/// #[derive(Lexer)]
/// enum Tok {
///     #[token("if")] #[lexer(tag(Keyword))] If,
///     #[token("true")] #[token("false")] #[lexer(tag(Keyword, Operand))] Bool,
///     #[regex("[a-z]+")] #[lexer(tag(Operand))] Name,
/// }
///
/// assert!(Tok::Bool.is(TokTag::Operand) && !Tok::If.is(TokTag::Operand));
///
/// let keywords = Tok::variants().iter().filter(|variant| variant.is(TokTag::Keyword));
/// let completions: Vec<&str> = keywords.flat_map(|it| it.literals()).copied().collect();
/// assert_eq!(completions, ["if", "true", "false"]);
/// ```
pub trait Vocabulary {
    /// The enum of tags, or [`Infallible`](core::convert::Infallible) if there are none.
    type Tag: Copy + Eq + Debug + 'static;
    /// The type of the literals: `str`, or `[u8]` in a byte grammar.
    type Literal: ?Sized + Debug + 'static;

    /// An entry for each variant, in the order of the enum, so that a
    /// [`code`](crate::Lexer::code) is an index.
    fn variants() -> &'static [VariantInfo<Self::Tag, Self::Literal>] {
        Self::__variants::<()>()
    }

    /// It is generic so that the compiler works the list out only for a program that asks for it.
    #[doc(hidden)]
    fn __variants<Unused>() -> &'static [VariantInfo<Self::Tag, Self::Literal>];

    /// The names of the variants, and then those of the tags.
    #[doc(hidden)]
    const __NAMES: &'static [&'static str];

    /// The place of `tag` among those.
    #[doc(hidden)]
    fn __index_of(tag: Self::Tag) -> usize;

    /// Whether this token's variant has `tag`.
    fn is(&self, tag: Self::Tag) -> bool;
}

/// One variant of a token enum. [`Vocabulary::variants`] lists them.
pub struct VariantInfo<Tag: 'static, Literal: ?Sized + 'static = str> {
    code: u16,
    name: &'static str,
    literals: &'static [&'static Literal],
    tags: &'static [Tag],
}

impl<Tag: PartialEq, Literal: ?Sized> VariantInfo<Tag, Literal> {
    /// What [`Lexer::code`](crate::Lexer::code) gives for its tokens.
    pub fn code(&self) -> u16 {
        self.code
    }

    /// What [`Lexer::name`](crate::Lexer::name) gives for its tokens.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The texts of its `#[token]` rules as they are written, each once.
    pub fn literals(&self) -> &'static [&'static Literal] {
        self.literals
    }

    /// Whether it has `tag`.
    pub fn is(&self, tag: Tag) -> bool {
        self.tags.contains(&tag)
    }
}

impl<Tag, Literal: ?Sized> Clone for VariantInfo<Tag, Literal> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Tag, Literal: ?Sized> Copy for VariantInfo<Tag, Literal> {}

impl<Tag: Debug, Literal: ?Sized + Debug> Debug for VariantInfo<Tag, Literal> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VariantInfo")
            .field("code", &self.code)
            .field("name", &self.name)
            .field("literals", &self.literals)
            .field("tags", &self.tags)
            .finish()
    }
}

/// Shares out the lists of a whole enum among its variants. `counts` has two little-endian `u32`s
/// for each: how many of the `literals` are its own, and how many of the `tags`.
#[doc(hidden)]
pub const fn describe_variants<Tag, Literal: ?Sized, const N: usize>(
    names: &'static [&'static str],
    mut literals: &'static [&'static Literal],
    mut tags: &'static [Tag],
    mut counts: &[u8],
) -> [VariantInfo<Tag, Literal>; N] {
    let mut variants = [VariantInfo { code: 0, name: "", literals, tags }; N];
    let mut code = 0;
    while let [a, b, c, d, e, f, g, h, later @ ..] = counts {
        let variant = &mut variants[code];
        (variant.code, variant.name) = (code as u16, names[code]);
        (variant.literals, literals) =
            literals.split_at(u32::from_le_bytes([*a, *b, *c, *d]) as usize);
        (variant.tags, tags) = tags.split_at(u32::from_le_bytes([*e, *f, *g, *h]) as usize);
        (code, counts) = (code + 1, later);
    }
    variants
}

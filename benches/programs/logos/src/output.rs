//! What a program produces: a list of events when it is checked, and a checksum when it is timed.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use std::ops::Range;

/// One program, as it is written with one generator.
#[derive(Clone, Copy)]
pub struct Program {
    /// The timed run.
    pub checksum: fn(&str) -> u64,
    /// The same code, keeping all that it finds.
    pub events: fn(&str) -> Vec<Event>,
}

/// A token, an error or a parser's node.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Event {
    /// The variant's name, or [`Event::ERROR`].
    pub name: &'static str,
    /// A hash of the variant and its field.
    pub value: u64,
    /// Where it lies, in bytes.
    pub span: Range<usize>,
}

impl Event {
    /// The name of a lexing error.
    pub const ERROR: &str = "an error";
}

/// An enum of tokens or nodes. [`impl_kind!`](crate::impl_kind) implements this.
pub trait Kind: Hash {
    /// The variant's place in its enum. Unlike `as`, this works on enums with fields.
    fn number(&self) -> u64;
    /// The variant's name.
    fn name(&self) -> &'static str;
}

/// Takes what a program finds.
pub trait Output {
    /// Takes a token or a node.
    fn push<T: Kind>(&mut self, kind: &T, span: Range<usize>);

    /// Takes a lexing error.
    fn push_error(&mut self, span: Range<usize>);

    /// Takes what a lexer gave.
    #[inline(always)]
    fn push_item<T: Kind, E>(&mut self, item: &Result<T, E>, span: Range<usize>) {
        match item {
            Ok(kind) => self.push(kind, span),
            Err(_) => self.push_error(span),
        }
    }
}

/// Folds kinds and spans together, as cheaply as it can, so that the time is the program's.
#[derive(Default)]
pub struct Checksum(pub u64);

impl Checksum {
    #[inline(always)]
    fn mix(&mut self, number: u64, span: Range<usize>) {
        self.0 = self.0.rotate_left(5) ^ (number + 2 * span.start as u64 + 8 * span.end as u64);
    }
}

impl Output for Checksum {
    #[inline(always)]
    fn push<T: Kind>(&mut self, kind: &T, span: Range<usize>) {
        if const { size_of::<T>() > 1 } {
            // The token has fields, and the optimizer must not drop the work of making them.
            black_box(kind);
        }
        self.mix(kind.number(), span);
    }

    #[inline(always)]
    fn push_error(&mut self, span: Range<usize>) {
        self.mix(0xffff, span);
    }
}

impl Output for Vec<Event> {
    #[inline(never)]
    fn push<T: Kind>(&mut self, kind: &T, span: Range<usize>) {
        let mut hasher = DefaultHasher::new();
        kind.hash(&mut hasher);
        Vec::push(self, Event { name: kind.name(), value: hasher.finish(), span });
    }

    #[inline(never)]
    fn push_error(&mut self, span: Range<usize>) {
        Vec::push(self, Event { name: Event::ERROR, value: 0, span });
    }
}

/// Implements [`Kind`], given an enum's name and all its variants in order.
#[macro_export]
macro_rules! impl_kind {
    ($name:ident $(<$s:lifetime>)?: $($variant:ident)*) => {
        impl $(<$s>)? $crate::output::Kind for $name $(<$s>)? {
            #[inline(always)]
            fn number(&self) -> u64 {
                enum Place { $($variant),* }
                match self { $(Self::$variant { .. } => Place::$variant as u64),* }
            }

            fn name(&self) -> &'static str {
                match self { $(Self::$variant { .. } => stringify!($variant)),* }
            }
        }
    };
}

/// Defines functions that return a [`Program`], each from an expression that reads a text and
/// writes to an [`Output`]. A profile shows the timed run of `name` as `name::checksum`.
#[macro_export]
macro_rules! programs {
    ($($(#[$doc:meta])* $name:ident = |$text:ident, $output:ident| $body:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name() -> $crate::output::Program {
            #[inline(never)]
            fn checksum($text: &str) -> u64 {
                let $output = &mut $crate::output::Checksum::default();
                $body;
                $output.0
            }

            fn events($text: &str) -> Vec<$crate::output::Event> {
                let mut events = Vec::new();
                let $output = &mut events;
                $body;
                events
            }

            $crate::output::Program { checksum, events }
        }
    )*};
}

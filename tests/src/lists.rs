//! Holding a grammar's token lists against its scanner, as they are filled and after edits.

use std::any::type_name;
use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::__private::{Best, ByRanges, Native, Portable, Settings, WithoutAvx512};
use maxmunch::{Lexer, Relexed, Span, TokenList};

use crate::seen::assert_same;
use crate::subject::FromBytes;

/// The `Debug` form of an item, and its span. The last entry of a list is its extras.
type Item = (String, Span);

/// The code that cuts batches.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum InstructionSet {
    /// AVX2 with or without AVX-512, NEON or simd128, if the processor has it.
    Best,
    /// The same without AVX-512.
    Narrow,
    /// The target's own vectors, without a byte shuffle.
    Baseline,
    /// Ordinary words.
    Portable,
    /// No batches at all.
    None,
}

/// A way to fill a list. Short batches and close checkpoints let short texts reach every path.
#[derive(Debug, Clone, Copy)]
pub enum Way {
    /// As a user's list is filled.
    Usual,
    /// An instruction set, the most bytes of a batch, and the items between checkpoints.
    Forced(InstructionSet, usize, usize),
}

impl InstructionSet {
    /// Every one.
    pub const ALL: [Self; 5] =
        [Self::Best, Self::Narrow, Self::Baseline, Self::Portable, Self::None];
}

impl Way {
    /// One with `set`, and with lengths that `rng` picks.
    pub fn random(set: InstructionSet, rng: &mut Rng) -> Self {
        let batch_len = [rng.usize(1..64), 64, rng.usize(65..300), 4096, 4096][rng.usize(..5)];
        Self::Forced(set, batch_len, [1, 1, 3, 20][rng.usize(..4)])
    }

    fn settings<'s, T: Lexer<'s>>(self) -> Settings {
        let usual = Settings::usual::<T::__Machine>();
        let Self::Forced(set, batch_len, spacing) = self else { return usual };
        let cutter = match set {
            InstructionSet::Best => Settings::cutter::<T::__Machine, Best>(),
            InstructionSet::Narrow => Settings::cutter::<T::__Machine, WithoutAvx512>(),
            InstructionSet::Baseline => Settings::cutter::<T::__Machine, ByRanges<Native>>(),
            InstructionSet::Portable => Settings::cutter::<T::__Machine, ByRanges<Portable>>(),
            InstructionSet::None => None,
        };
        Settings { cutter, batch_len, least_len: 0, spacing: Some(spacing), ..usual }
    }
}

/// A [`TokenList`] of any grammar.
pub trait AnyList {
    /// Its items, and then its extras.
    fn items(&self) -> Vec<Item>;

    /// [`TokenList::index_at`].
    fn index_at(&self, offset: usize) -> Option<usize>;

    /// [`TokenList::relex`].
    fn relex(&mut self, text: &[u8], replaced: Span, new_len: usize, way: Way) -> Relexed;
}

/// A token enum that borrows nothing, and whose lists can be edited.
pub trait Editable:
    for<'s> Lexer<'s, Source: FromBytes, Extras: Default + Clone + PartialEq + Debug> + Debug + 'static
{
}

impl<T> Editable for T where
    T: for<'s> Lexer<'s, Source: FromBytes, Extras: Default + Clone + PartialEq + Debug>
        + Debug
        + 'static
{
}

/// Not generic, so that it is compiled once.
fn describe(value: &dyn Debug, span: Span) -> Item {
    (format!("{value:?}"), span)
}

impl<T: Editable> AnyList for TokenList<T> {
    fn items(&self) -> Vec<Item> {
        let mut items = Vec::new();
        for index in 0..self.len() {
            items.push(describe(&self.items()[index], self.span(index)));
        }
        items.push(describe(self.extras(), 0..0));
        items
    }

    fn index_at(&self, offset: usize) -> Option<usize> {
        self.index_at(offset)
    }

    fn relex(&mut self, text: &[u8], replaced: Span, new_len: usize, way: Way) -> Relexed {
        self.__relex_with(FromBytes::from_bytes(text), replaced, new_len, way.settings::<T>())
    }
}

/// A compiled lexer's lists behind function pointers, so that the checks are compiled only once.
#[derive(Clone, Copy)]
pub struct Lists {
    name: &'static str,
    is_text: bool,
    scan: fn(&[u8]) -> Vec<Item>,
    /// Makes a list.
    pub fill: fn(&[u8], Way) -> Box<dyn AnyList>,
}

impl Lists {
    /// The lists of `T`.
    pub fn of<T: Editable>() -> Self {
        let scan = |text: &[u8]| {
            let (mut scanner, mut items) = (T::lexer(FromBytes::from_bytes(text)), Vec::new());
            while let Some(item) = scanner.next() {
                items.push(describe(&item, scanner.span()));
            }
            items.push(describe(&scanner.extras, 0..0));
            items
        };
        let fill = |text: &[u8], way: Way| -> Box<dyn AnyList> {
            let (text, settings) = (FromBytes::from_bytes(text), way.settings::<T>());
            Box::new(TokenList::<T>::__with_settings(text, Default::default(), settings))
        };
        let is_text = <<T as Lexer<'static>>::Source as FromBytes>::IS_STR;
        Self { name: type_name::<T>(), is_text, scan, fill }
    }

    /// Whether the source is `str`.
    pub fn is_text(&self) -> bool {
        self.is_text
    }

    /// Checks that each instruction set gives the scanner's items.
    #[track_caller]
    pub fn check(&self, text: &[u8], seed: u64) {
        // In an allocation of its own, a memory checker sees a read past either end.
        let (text, rng) = (Box::<[u8]>::from(text), &mut Rng::with_seed(seed));
        let expected = (self.scan)(&text);
        for way in InstructionSet::ALL.map(|set| Way::random(set, rng)) {
            let items = (self.fill)(&text, way).items();
            assert_same(&items, &expected, &text, format_args!("{}, {way:?}", self.name));
        }
    }

    /// Makes `count` edits to `text`, one after another. They put in stretches of `material`.
    /// Returns how many items were lexed again, and how many a new list would have had.
    #[track_caller]
    pub fn check_edits(&self, text: &[u8], material: &[u8], count: usize, seed: u64) -> [usize; 2] {
        let rng = &mut Rng::with_seed(seed);
        let mut way = || match rng.usize(..8) {
            0 => Way::Usual,
            choice => Way::random(InstructionSet::ALL[choice % 4], rng),
        };
        let (first_way, ways): (Way, Vec<Way>) = (way(), (0..count).map(|_| way()).collect());
        let mut editor = Editor::new(*self, text, first_way);
        let (mut inserted, mut all) = (0, 0);
        for way in ways {
            let replaced = self.stretch(&editor.text, rng);
            let new = &material[self.stretch(material, rng)];
            inserted += editor.edit(replaced, new, way).inserted.len();
            all += editor.items.len();
        }
        [inserted, all]
    }

    /// Mostly short or empty, and now and then at an end of the text.
    fn stretch(&self, text: &[u8], rng: &mut Rng) -> Span {
        let start = [0, text.len(), rng.usize(..=text.len())][rng.usize(..20).min(2)];
        let len = [0, 0, 1, 1, 1, 2, 3, rng.usize(..100)][rng.usize(..8)];
        self.boundary(text, start)..self.boundary(text, start + len)
    }

    /// The first place from `at` on that is not inside a character, or the end.
    pub fn boundary(&self, text: &[u8], at: usize) -> usize {
        let is_inside = |at: usize| self.is_text && text[at] & 0xC0 == 0x80;
        (at..text.len()).find(|&at| !is_inside(at)).unwrap_or(text.len())
    }
}

/// A text and its list, which is checked after each edit.
pub struct Editor {
    lists: Lists,
    /// As it is now.
    pub text: Box<[u8]>,
    list: Box<dyn AnyList>,
    items: Vec<Item>,
}

impl Editor {
    /// Starts with a list of `text`.
    pub fn new(lists: Lists, text: &[u8], way: Way) -> Self {
        let list = (lists.fill)(text, way);
        Self { lists, text: text.into(), items: list.items(), list }
    }

    /// Checks that the list then has the scanner's items, and that all those which it does not
    /// call inserted are the old ones, shifted.
    #[track_caller]
    pub fn edit(&mut self, replaced: Span, new: &[u8], way: Way) -> Relexed {
        let gone = self.text[replaced.clone()].escape_ascii().to_string();
        self.text = [&self.text[..replaced.start], new, &self.text[replaced.end..]].concat().into();
        let relexed = self.list.relex(&self.text, replaced.clone(), new.len(), way);
        let (name, new_text) = (self.lists.name, new.escape_ascii());
        let what = format!("{name}, {way:?}, {replaced:?} from \"{gone}\" to \"{new_text}\"");
        let old = std::mem::replace(&mut self.items, self.list.items());
        assert_same(&self.items, &(self.lists.scan)(&self.text), &self.text, &what);

        let (Relexed { removed, inserted, .. }, items) =
            (&relexed, &self.items[..self.items.len() - 1]);
        assert_same(&items[..inserted.start], &old[..removed.start], &self.text, &what);
        let shift = |offset: usize| offset + new.len() - replaced.len();
        let later = old[removed.end..old.len() - 1].iter();
        let later: Vec<Item> =
            later.map(|(item, span)| (item.clone(), shift(span.start)..shift(span.end))).collect();
        assert_same(&items[inserted.end..], &later, &self.text, &what);

        for offset in [0, replaced.start, replaced.end, self.text.len() / 2, self.text.len()] {
            let expected = items.iter().position(|(_, span)| span.contains(&offset));
            assert_eq!(self.list.index_at(offset), expected, "{what}: the item at {offset}");
        }
        relexed
    }
}

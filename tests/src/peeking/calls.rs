//! What a parser may ask of a front end.

use fastrand::Rng;

/// A mode is an index into those that the text reaches, modulo their number.
#[derive(Debug, Clone, Copy)]
pub(super) enum Call {
    Peek(usize),
    PeekKind(usize),
    Pop,
    PopKind,
    Next,
    Split(usize),
    Span,
    Position,
    /// The mode and the three depths.
    Depths,
    PushMode(usize),
    SwitchMode(usize),
    PopMode,
    ResetModes,
    CloseBrackets,
    /// Reads the extras through `get_mut`.
    Extras,
    /// Takes a token through `get_mut`.
    TakeFromSource,
    /// Goes on with a new look-ahead over `into_inner`.
    Rebuild,
    // The rest need whole input.
    Slice,
    /// Reads the scanner's state, span and position through `get_mut`.
    State,
    /// Extends the last token by a byte, through `get_mut`.
    Bump,
    Checkpoint,
    Rewind,
    /// Goes on with a clone.
    Clone,
    /// Morphs to the same grammar, which starts its modes and layout afresh.
    Morph,
    /// Goes on with a new scanner that resumes from the old one's state.
    Resume,
}

/// Makes a call from a small number.
type Maker = fn(usize) -> Call;

const TAKING: [(Maker, usize); 3] =
    [(|_| Call::Pop, 400), (|_| Call::PopKind, 400), (|_| Call::Next, 100)];

const ON_ANY_SOURCE: [(Maker, usize); 17] = [
    (|_| Call::Peek(0), 300),
    (|_| Call::PeekKind(0), 300),
    (Call::Peek, 60),
    (Call::PeekKind, 60),
    // Further than one chunk of the queue.
    (|n| Call::Peek(60 * n), 1),
    (|n| Call::Split(n % 4), 30),
    (|_| Call::Span, 100),
    (|_| Call::Position, 100),
    (|_| Call::Depths, 50),
    (Call::PushMode, 4),
    (Call::SwitchMode, 4),
    (|_| Call::PopMode, 10),
    (|_| Call::ResetModes, 10),
    (|_| Call::CloseBrackets, 10),
    (|_| Call::Extras, 20),
    (|_| Call::TakeFromSource, 10),
    (|_| Call::Rebuild, 2),
];

const ON_WHOLE_INPUT: [(Maker, usize); 8] = [
    (|_| Call::Slice, 100),
    (|_| Call::State, 20),
    (|_| Call::Bump, 10),
    (|_| Call::Checkpoint, 30),
    (|_| Call::Rewind, 10),
    (|_| Call::Clone, 2),
    (|_| Call::Morph, 2),
    (|_| Call::Resume, 2),
];

/// The calls of one parser, with their weights. Each parser leaves out some kinds, since one kind
/// can hide a fault in another by putting the look-ahead in order.
pub(super) struct Mix {
    rng: Rng,
    makers: Vec<(Maker, usize)>,
    total: usize,
}

impl Mix {
    pub(super) fn new(mut rng: Rng, is_stream: bool) -> Self {
        let mut makers = vec![TAKING[rng.usize(..2)]];
        let whole = ON_WHOLE_INPUT.into_iter().filter(|_| !is_stream);
        let all = TAKING.into_iter().chain(ON_ANY_SOURCE).chain(whole);
        makers.extend(all.filter(|_| rng.usize(..3) > 0));
        // With one checkpoint for ever, rewinds would keep the parser from the end.
        makers.extend((!is_stream).then_some(ON_WHOLE_INPUT[3]));
        Self { rng, total: makers.iter().map(|maker| maker.1).sum(), makers }
    }

    /// Leaves out the calls that a front end lacks.
    pub(super) fn only(mut self, is_kept: impl Fn(Call) -> bool) -> Self {
        self.makers.retain(|(make, _)| is_kept(make(0)));
        Self { total: self.makers.iter().map(|maker| maker.1).sum(), ..self }
    }

    /// Makes some of the rare calls common, so that any cost of theirs adds up.
    pub(super) fn with_habits(mut self) -> Self {
        for (_, weight) in &mut self.makers {
            if (4..=30).contains(weight) && self.rng.usize(..3) == 0 {
                *weight = 150;
            }
        }
        self.only(|_| true)
    }

    pub(super) fn next(&mut self) -> Call {
        let mut lot = self.rng.usize(..self.total);
        for &(make, weight) in &self.makers {
            match lot.checked_sub(weight) {
                Some(rest) => lot = rest,
                None => return make(self.rng.usize(..6)),
            }
        }
        unreachable!("the weights add up to the total")
    }
}

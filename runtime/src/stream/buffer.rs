//! The part of a stream that is in memory.

use alloc::collections::VecDeque;

use super::decode::{Decoder, Fault, Output};
use crate::Source;
use crate::engine::Edge;
use crate::position::Tracker;
use crate::source::{Storage, floor_boundary};

/// Bytes kept before those still needed: for anchors, and for showing an error in its line.
const CONTEXT: usize = 1024;

pub(crate) struct Buffer<S: Source + ?Sized> {
    pub(super) text: S::Buffer,
    /// The offset of `text` in the input.
    pub(crate) base: usize,
    pub(crate) tracker: Tracker,
    decoder: Decoder,
    faults: VecDeque<Fault>,
    is_finished: bool,
}

impl<S: Source + ?Sized> Buffer<S> {
    pub(super) fn new(drops_bom: bool) -> Self {
        Self {
            text: S::Buffer::default(),
            base: 0,
            tracker: Tracker::START,
            decoder: Decoder::new(drops_bom),
            faults: VecDeque::new(),
            is_finished: false,
        }
    }

    #[cfg(feature = "encoding")]
    pub(super) fn set_encoding(&mut self, encoding: &'static crate::Encoding) {
        self.decoder.encoding = encoding;
    }

    #[inline(always)]
    pub(super) fn text(&self) -> &S {
        self.text.as_ref()
    }

    pub(super) fn push(&mut self, bytes: &[u8], is_last: bool) {
        if self.is_finished {
            return;
        }
        match S::storage(&mut self.text) {
            Storage::Bytes(stored) => stored.extend_from_slice(bytes),
            Storage::Text(text) => {
                let mut output = Output { text, base: &mut self.base, faults: &mut self.faults };
                self.decoder.decode(bytes, is_last, &mut output);
            }
        }
        self.is_finished = is_last || self.decoder.has_refused();
    }

    /// Drops bytes from well before `needed_from`, and returns how many. It waits until it can
    /// drop more than it must move, so a long token is not moved again and again.
    pub(super) fn discard(&mut self, needed_from: usize) -> usize {
        let bytes: &[u8] = self.text.as_ref().as_ref();
        let count = floor_boundary(bytes, needed_from.saturating_sub(CONTEXT), S::IS_TEXT);
        if count <= bytes.len() - count {
            return 0;
        }
        self.tracker.discard(bytes, count, S::IS_TEXT);
        match S::storage(&mut self.text) {
            Storage::Bytes(stored) => drop(stored.drain(..count)),
            Storage::Text(text) => drop(text.drain(..count)),
        }
        self.base += count;
        self.faults.drain(..self.faults_before(0));
        count
    }

    fn faults_before(&self, at: usize) -> usize {
        self.faults.partition_point(|fault| fault.offset < self.base + at)
    }

    /// Where the good text that starts at `from` ends, and why.
    pub(super) fn good_until(&self, from: usize) -> (usize, Edge) {
        match self.faults.get(self.faults_before(from)) {
            Some(fault) => (fault.offset - self.base, Edge::Fault(fault.len, fault.error)),
            None if self.is_finished => (self.text().as_ref().len(), Edge::End),
            None => (self.text().as_ref().len(), Edge::More),
        }
    }
}

//! The part of a stream that is in memory.

use super::decode::{Decoder, Output};
use crate::base::{Source, Storage, floor_boundary};
use crate::cut::{Edge, FaultList, Faults, Limits};

/// Bytes kept before those still needed: for anchors, and for showing an error in its line.
const CONTEXT: usize = 1024;

pub(super) struct Buffer<S: Source + ?Sized> {
    text: S::Buffer,
    /// The offset of `text` in the input.
    pub(super) base: usize,
    decoder: Decoder,
    faults: FaultList,
    is_finished: bool,
}

impl<S: Source + ?Sized> Buffer<S> {
    pub(super) fn new(drops_bom: bool) -> Self {
        Self {
            text: S::Buffer::default(),
            base: 0,
            decoder: Decoder::new(drops_bom),
            faults: FaultList::default(),
            is_finished: false,
        }
    }

    #[cfg(feature = "encoding")]
    pub(super) fn set_encoding(&mut self, encoding: &'static encoding_rs::Encoding) {
        self.decoder.encoding = encoding;
    }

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

    /// How many bytes are worth dropping, from well before `needed_from`. It waits until it can
    /// drop more than it must move, so a long token is not moved again and again.
    pub(super) fn surplus(&self, needed_from: usize) -> usize {
        let bytes = self.text().raw();
        let count = floor_boundary(bytes, needed_from.saturating_sub(CONTEXT), S::IS_TEXT);
        if count > bytes.len() - count { count } else { 0 }
    }

    /// Drops the first `count` bytes.
    pub(super) fn discard(&mut self, count: usize) {
        match S::storage(&mut self.text) {
            Storage::Bytes(stored) => drop(stored.drain(..count)),
            Storage::Text(text) => drop(text.drain(..count)),
        }
        self.base += count;
        self.faults.forget_before(self.base);
    }

    pub(super) fn faults(&self) -> Faults<'_> {
        self.faults.from(self.base)
    }

    /// What a step of the driver may see of the text.
    pub(super) fn limits(&self, longest_token: usize) -> Limits<'_> {
        let (edge, faults) = (self.edge(), self.faults());
        Limits { edge, longest_token, faults, is_stream: true, ..Limits::NONE }
    }

    /// What lies past the text.
    pub(super) fn edge(&self) -> Edge {
        if self.is_finished { Edge::End } else { Edge::More }
    }
}

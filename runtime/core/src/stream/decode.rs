//! Turning pieces of bytes into text, wherever they are cut.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use crate::base::{BOM, LexError, floor_boundary};
use crate::cut::{FaultList, STAND_IN};

/// Where decoded text goes.
pub(super) struct Output<'a> {
    pub(super) text: &'a mut String,
    /// The offset of `text` in the input.
    pub(super) base: &'a mut usize,
    pub(super) faults: &'a mut FaultList,
}

impl Output<'_> {
    /// The text gets a stand-in for each byte, so that offsets and columns stay right.
    fn fault(&mut self, len: usize, error: &'static LexError) {
        self.faults.push(*self.base + self.text.len(), len, error);
        self.text.extend(core::iter::repeat_n(char::from(STAND_IN), len));
    }
}

enum Stage {
    /// Too few bytes have come to tell whether there is a byte order mark.
    Sniffing,
    Utf8,
    #[cfg(feature = "encoding")]
    Other(encoding_rs::Decoder),
    #[cfg(not(feature = "encoding"))]
    Refused,
}

pub(super) struct Decoder {
    stage: Stage,
    /// The start of a character or a byte order mark.
    held: Vec<u8>,
    drops_bom: bool,
    #[cfg(feature = "encoding")]
    pub(super) encoding: &'static encoding_rs::Encoding,
}

const UTF_16_BOMS: [&[u8]; 2] = [b"\xFF\xFE", b"\xFE\xFF"];

impl Decoder {
    pub(super) fn new(drops_bom: bool) -> Self {
        Self {
            stage: Stage::Sniffing,
            held: Vec::new(),
            drops_bom,
            #[cfg(feature = "encoding")]
            encoding: encoding_rs::UTF_8,
        }
    }

    /// Whether it will take no more input.
    pub(super) fn has_refused(&self) -> bool {
        #[cfg(not(feature = "encoding"))]
        return matches!(self.stage, Stage::Refused);
        #[cfg(feature = "encoding")]
        false
    }

    pub(super) fn decode(&mut self, mut bytes: &[u8], is_last: bool, output: &mut Output<'_>) {
        while matches!(self.stage, Stage::Sniffing) {
            let may_grow = |bom: &[u8]| bom.len() > self.held.len() && bom.starts_with(&self.held);
            if may_grow(BOM) || UTF_16_BOMS.into_iter().any(may_grow) {
                match bytes.split_off_first() {
                    Some(&byte) => self.held.push(byte),
                    None if is_last => self.choose_stage(output),
                    None => return,
                }
            } else {
                self.choose_stage(output);
            }
        }
        match &mut self.stage {
            Stage::Sniffing | Stage::Utf8 => self.decode_utf8(bytes, is_last, output),
            #[cfg(feature = "encoding")]
            Stage::Other(decoder) => transcode(decoder, bytes, is_last, output),
            #[cfg(not(feature = "encoding"))]
            Stage::Refused => {}
        }
    }

    /// Goes by the held bytes, and decodes those that are not a byte order mark to be dropped.
    fn choose_stage(&mut self, output: &mut Output<'_>) {
        let mut held = mem::take(&mut self.held);
        self.stage = Stage::Utf8;
        if held == BOM {
            if self.drops_bom {
                *output.base += BOM.len();
                held.clear();
            }
        } else {
            #[cfg(feature = "encoding")]
            {
                let marked = encoding_rs::Encoding::for_bom(&held);
                let (encoding, bom_len) = marked.unwrap_or((self.encoding, 0));
                held.drain(..bom_len);
                if encoding != encoding_rs::UTF_8 {
                    self.stage = Stage::Other(encoding.new_decoder_without_bom_handling());
                }
            }
            #[cfg(not(feature = "encoding"))]
            if UTF_16_BOMS.contains(&held.as_slice()) {
                output.fault(held.len(), &LexError::Utf16);
                self.stage = Stage::Refused;
            }
        }
        self.decode(&held, false, output);
    }

    fn decode_utf8(&mut self, bytes: &[u8], is_last: bool, output: &mut Output<'_>) {
        // Apart from its last character, a piece is usually valid and is then checked only once.
        let (most, last) =
            bytes.split_at(floor_boundary(bytes, bytes.len().saturating_sub(1), true));
        for mut piece in [most, last] {
            while !self.held.is_empty()
                && let Some(&byte) = piece.split_off_first()
            {
                self.held.push(byte);
                let unfinished = push_utf8(&self.held, output).len();
                self.held.drain(..self.held.len() - unfinished);
            }
            self.held.extend_from_slice(push_utf8(piece, output));
        }
        if is_last && !self.held.is_empty() {
            output.fault(mem::take(&mut self.held).len(), &LexError::InvalidUtf8);
        }
    }
}

/// Returns the unfinished character at the end of `bytes`, if any.
fn push_utf8<'a>(mut bytes: &'a [u8], output: &mut Output<'_>) -> &'a [u8] {
    loop {
        let error = match str::from_utf8(bytes) {
            Ok(text) => {
                output.text.push_str(text);
                return &[];
            }
            Err(error) => error,
        };
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        output.text.push_str(str::from_utf8(valid).unwrap_or_default());
        let Some(len) = error.error_len() else { return rest };
        output.fault(len, &LexError::InvalidUtf8);
        bytes = &rest[len..];
    }
}

#[cfg(feature = "encoding")]
fn transcode(
    decoder: &mut encoding_rs::Decoder,
    mut bytes: &[u8],
    is_last: bool,
    output: &mut Output<'_>,
) {
    use encoding_rs::DecoderResult;
    let mut scratch = [0; 1024];
    // Given an empty piece, older versions of encoding_rs forget the first byte of a character.
    while !bytes.is_empty() || is_last {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(bytes, &mut scratch, is_last);
        push_utf8(&scratch[..written], output);
        bytes = &bytes[read..];
        match result {
            DecoderResult::InputEmpty => return,
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => output.fault(1, &LexError::InvalidEncoding),
        }
    }
}

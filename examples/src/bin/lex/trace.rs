//! `--trace`, in time and output that are linear in the input.
//!
//! In SQL's `+++…` each attempt reads to the end of the run, and falls back to one `+`. The lexer
//! remembers that and stays linear, but a trace replays each attempt in full.

use std::io::{self, Write};

use maxmunch::{Inspect, Scanner, Trace};

/// An attempt that reads more bytes than this past its token is an overshoot.
const FAR: usize = 64;

/// Prints each attempt. Where two overshoots overlap, the trace goes on after the second, so no
/// byte is shown in more than two of them.
pub fn print_trace<'s, T>(mut scanner: Scanner<'s, T>, output: &mut impl Write) -> io::Result<()>
where
    T: Inspect<'s, Source = str, Extras: Default + Clone>,
{
    // A trace cannot pass over text without replaying it. The scanner can.
    let mut trace = Trace::new(scanner.clone());
    let mut overshot_to = 0;
    while let Some(attempt) = trace.next() {
        writeln!(output, "{attempt}")?;
        // The character that killed the DFA is no part of the overshoot.
        let killer = attempt.text.chars().next_back().filter(|_| attempt.marks.ends_with('*'));
        let read_to = attempt.span.start + attempt.text.len() - killer.map_or(0, char::len_utf8);
        if read_to <= attempt.span.end + FAR {
            continue;
        }
        if attempt.span.start < overshot_to {
            while scanner.span().end < read_to && scanner.next().is_some() {}
            let last = scanner.position();
            writeln!(
                output,
                "{:<8} not traced up to {last}: that text was read twice already",
                "..."
            )?;
            trace = Trace::new(scanner.clone());
        }
        overshot_to = overshot_to.max(read_to);
    }
    Ok(())
}

//! Peak memory on a long stream, measured in a process that does nothing else.

use std::hint::black_box;
use std::io::{self, Read};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use maxmunch_bench_kit::table::Table;
use maxmunch_bench_kit::tools::output;

use crate::corpus::{Corpora, Corpus};
use crate::options::Options;
use crate::subject::Subject;

pub const SECTION: &str = "memory";
pub const ROW: &str = "memory-json";

pub fn run(options: &Options) -> Result<()> {
    if !options.selects(SECTION, ROW) {
        return Ok(());
    }
    let mut table = Table::new("Memory on a stream, in MB", &["row", "streamed", "peak resident"]);
    match peak_bytes() {
        Ok(_) => {
            let size = options.stream_mb.to_string();
            let arguments = ["--memory-probe", "--stream-mb", &size];
            let peak: f64 = output(Command::new(env::current_exe()?).args(arguments))?.parse()?;
            table.row([ROW.to_owned(), size, format!("{:.1}", peak / 1e6)]);
        }
        Err(error) => table.skip(ROW, &error),
    }
    table.print();
    Ok(())
}

/// Streams one JSON document over and over, then prints this process's peak memory in bytes.
pub fn probe(subject: &Subject, options: &Options) -> Result<()> {
    let document = Corpora::new(100_000).inputs(&Corpus::JsonIndented)?.concat();
    let endless = Cycle { whole: document.as_bytes(), rest: &[] };
    let mut reader = endless.take(u64::from(options.stream_mb) * 1_000_000);
    black_box((subject.placed_json.streamed)(&mut reader));
    ensure!(reader.limit() == 0, "the stream ended early");
    print!("{}", peak_bytes()?);
    Ok(())
}

fn peak_bytes() -> Result<u64> {
    let status = fs::read_to_string("/proc/self/status").context("cannot read /proc")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kibibytes = line.context("the system reports no VmHWM")?.trim_end_matches("kB").trim();
    Ok(kibibytes.parse::<u64>()? * 1024)
}

struct Cycle<'a> {
    whole: &'a [u8],
    rest: &'a [u8],
}

impl Read for Cycle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() {
            self.rest = self.whole;
        }
        self.rest.read(buffer)
    }
}

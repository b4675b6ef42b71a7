//! Timing lexers against each other.

use std::hint::black_box;
use std::num::NonZeroU32;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Args;

/// The flags that say how to time a row.
#[derive(Args)]
pub struct Timing {
    /// Timed rounds for each lexer; the best counts
    #[arg(long, value_name = "N", default_value = if cfg!(debug_assertions) { "3" } else { "25" })]
    pub rounds: NonZeroU32,

    /// Run only this lexer on one row, over and over, for a profiler
    #[arg(long, value_name = "LEXER")]
    pub repeat: Option<String>,

    /// How many passes --repeat makes
    #[arg(long, value_name = "N", default_value = "1000")]
    pub passes: NonZeroU32,
}

/// A named pass over some input, which returns a checksum.
pub struct Runner<'a> {
    /// What `--repeat` calls it.
    pub name: &'static str,
    /// The work that is timed.
    pub pass: Box<dyn Fn() -> u64 + 'a>,
}

impl<'a> Runner<'a> {
    /// Names a pass.
    pub fn new(name: &'static str, pass: impl Fn() -> u64 + 'a) -> Self {
        Self { name, pass: Box::new(pass) }
    }

    fn seconds(&self) -> f64 {
        seconds_of(&self.pass)
    }
}

/// The CPU time that `work` takes.
pub fn seconds_of<R>(work: impl FnOnce() -> R) -> f64 {
    let start = now();
    black_box(work());
    (now() - start).as_secs_f64()
}

/// Each runner's best time in seconds. They take turns, so that a slow spell of the machine falls
/// on all of them. Under `--repeat` only the one that it names runs, and there is no result.
pub fn race(runners: &[Runner], timing: &Timing) -> Result<Option<Vec<f64>>> {
    if let Some(name) = &timing.repeat {
        let runner = runners.iter().find(|runner| runner.name == name);
        let runner = runner.with_context(|| format!("this row has no lexer {name:?}"))?;
        let best = (0..timing.passes.get()).map(|_| runner.seconds()).fold(f64::MAX, f64::min);
        println!("{name}: best of {} passes, {:.3} ms", timing.passes, best * 1e3);
        return Ok(None);
    }
    let mut best = vec![f64::MAX; runners.len()];
    for _ in 0..timing.rounds.get() {
        for (runner, best) in runners.iter().zip(&mut best) {
            *best = runner.seconds().min(*best);
        }
    }
    Ok(Some(best))
}

/// MB/s, for a table. A low speed, as in a debug build, gets a decimal.
pub fn speed(bytes: usize, seconds: f64) -> String {
    let speed = bytes as f64 / 1e6 / seconds;
    format!("{speed:.*}", usize::from(speed < 100.0))
}

/// The thread's CPU time, which leaves out the time that other processes take.
#[cfg(unix)]
fn now() -> Duration {
    let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

#[cfg(not(unix))]
fn now() -> Duration {
    use std::{sync::LazyLock, time::Instant};
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

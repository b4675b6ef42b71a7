//! Timing lexers against each other.

use std::hint::black_box;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::options::Options;

/// A named pass over some input, which returns a checksum.
pub struct Runner<'a> {
    pub name: &'static str,
    pub pass: Box<dyn Fn() -> u64 + 'a>,
}

impl<'a> Runner<'a> {
    pub fn new(name: &'static str, pass: impl Fn() -> u64 + 'a) -> Self {
        Self { name, pass: Box::new(pass) }
    }

    fn seconds(&self) -> f64 {
        let start = now();
        black_box((self.pass)());
        (now() - start).as_secs_f64()
    }
}

/// Each runner's best time in seconds. They take turns, so that a slow spell of the machine falls
/// on all of them. Under `--repeat` only the one that it names runs, and there is no result.
pub fn race(runners: &[Runner], options: &Options) -> Result<Option<Vec<f64>>> {
    if let Some(name) = &options.repeat {
        let runner = runners.iter().find(|runner| runner.name == name);
        let runner = runner.with_context(|| format!("this row has no lexer {name:?}"))?;
        let best = (0..options.passes.get()).map(|_| runner.seconds()).fold(f64::MAX, f64::min);
        println!("{name}: best of {} passes, {:.3} ms", options.passes, best * 1e3);
        return Ok(None);
    }
    let mut best = vec![f64::MAX; runners.len()];
    for _ in 0..options.rounds.get() {
        for (runner, best) in runners.iter().zip(&mut best) {
            *best = runner.seconds().min(*best);
        }
    }
    Ok(Some(best))
}

/// MB/s, for a table.
pub fn speed(bytes: usize, seconds: f64) -> String {
    format!("{:.0}", bytes as f64 / 1e6 / seconds)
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

//! `lex`: runs the example lexers on a file or a pipe, and shows their automata.

mod args;
mod coding;
mod decoding;
mod encoding;
mod escape;
mod example;
mod explain;
mod failure;
mod input;
mod openers;
mod print;
mod report;
mod session;
mod sniff;
mod trace;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use maxmunch::{Inspect, Streamable};
use maxmunch_examples::msl::{Msl, Tree};
use maxmunch_examples::{
    c, csv, go, javascript, json, litil, mysql, python, rust, sql, template, toml,
};

use args::{Args, Language};
use escape::visible;
use example::Example;
use failure::Failure;
use print::Printer;
use report::Reporter;
use session::Session;
use trace::print_trace;

type Output = BufWriter<io::StdoutLock<'static>>;

fn main() -> ExitCode {
    let args = Args::from_command_line();
    let mut output = BufWriter::with_capacity(64 << 10, io::stdout().lock());
    let mut reporter = Reporter::new(&args);
    let run = match args.language {
        Language::C => run::<c::C>,
        Language::Csv => run::<csv::Csv>,
        Language::Go => run::<go::Go>,
        Language::Javascript => run::<javascript::JavaScript>,
        Language::Json => run::<json::Json>,
        Language::Litil => run::<litil::Litil>,
        Language::Msl if args.view.tree => print_tree,
        Language::Msl => run::<Msl>,
        Language::Mysql => run::<mysql::MySql>,
        Language::Python => run::<python::Python>,
        Language::Rust => run::<rust::Rust>,
        Language::Sql => run::<sql::Sql>,
        Language::Template => run::<template::Template>,
        Language::Toml => run::<toml::Toml>,
    };
    let result = run(&args, &mut output, &mut reporter);
    match result.and(output.flush().map_err(Failure::Write)) {
        Ok(()) => {}
        Err(Failure::Write(error)) if error.kind() == ErrorKind::BrokenPipe => {}
        Err(failure) => reporter.failure(&failure),
    }
    if reporter.has_reported() { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

fn run<T>(args: &Args, output: &mut Output, reporter: &mut Reporter) -> Result<(), Failure>
where
    T: Example,
    for<'a> <T as Streamable>::Lent<'a>: Inspect<'a> + std::fmt::Debug,
{
    let views = [
        (args.view.dot, T::Lent::dot()),
        (args.view.table, T::Lent::table()),
        (args.view.fast_paths, T::Lent::fast_paths()),
    ];
    if let Some((_, view)) = views.into_iter().find(|(is_wanted, _)| *is_wanted) {
        return Ok(writeln!(output, "{}", view.trim_end())?);
    }
    let mut session = Session::<T>::open(args, output, reporter)?;
    if !args.view.trace {
        let mut printer = Printer::new(args.view.json);
        return session.for_each_token(|token, output| printer.print(&token, output));
    }
    session.read_all()?;
    print_trace(T::scanner_in(args.dialect.as_deref(), session.feed.buffered().1), session.output)?;
    session.for_each_token(|_, _| Ok(()))
}

fn print_tree(args: &Args, output: &mut Output, reporter: &mut Reporter) -> Result<(), Failure> {
    let mut session = Session::<Msl>::open(args, output, reporter)?;
    // A bracket may turn out to be unclosed long after its line was read.
    session.read_all()?;
    let (mut tree, mut errors) = (Tree::default(), Vec::new());
    session.for_each_token(|token, _| {
        errors.extend(tree.push(token).err());
        Ok(())
    })?;
    for error in errors.iter().chain(tree.unclosed()) {
        session.reporter.located(error, session.feed.buffered(), None);
    }
    for line in tree.lines(session.feed.extras()) {
        writeln!(session.output, "{}", visible(&line))?;
    }
    Ok(())
}

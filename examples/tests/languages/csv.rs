//! `csv` against the crate csv.

use fastrand::Rng;
use maxmunch::Lexer;
use maxmunch_examples::csv::Csv;
use maxmunch_oracle::seeds;

use crate::common::{assert_kinds, jumble, sample};

/// The offset of its end, before the line break, and its fields.
type Record = (usize, Vec<String>);

/// `None` if there is an error. Like the crate, this leaves out empty lines.
fn ours(source: &str) -> Option<Vec<Record>> {
    let (mut records, mut is_line_start) = (Vec::<Record>::new(), true);
    for token in Csv::lexer(source).tokens() {
        let token = token.ok()?;
        if is_line_start && token.kind != Csv::Newline {
            records.push((0, vec![String::new()]));
        }
        is_line_start = token.kind == Csv::Newline;
        let Some((end, fields)) = records.last_mut().filter(|_| !is_line_start) else { continue };
        *end = token.span.end;
        let value = match token.kind {
            Csv::Field => token.text.to_owned(),
            Csv::QuotedField => token.text[1..token.text.len() - 1].replace("\"\"", "\""),
            _ => {
                fields.push(String::new());
                continue;
            }
        };
        assert_eq!(fields.pop().unwrap(), "", "two tokens in one field of {source:?}");
        fields.push(value);
    }
    Some(records)
}

fn theirs(source: &str) -> Vec<Record> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(source.as_bytes());
    let (mut records, mut record) = (Vec::new(), csv::StringRecord::new());
    while reader.read_record(&mut record).unwrap() {
        let read = &source[..reader.position().byte() as usize];
        let end = read.trim_end_matches(['\r', '\n']).len();
        records.push((end, record.iter().map(String::from).collect()));
    }
    records
}

const PARTS: &[&str] =
    &["a", "12.5", " ", "é", "😀", ";", "\\", "\0", ",", "\"", "\"", "\n", "\r\n", "\r"];

#[test]
fn what_the_crate_writes_is_read_as_the_crate_reads_it() {
    use csv::{QuoteStyle, Terminator};
    assert_eq!(ours(&sample("csv")), Some(theirs(&sample("csv"))));
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let mut writer = csv::WriterBuilder::new()
            .flexible(true)
            .quote_style([QuoteStyle::Necessary, QuoteStyle::Always][rng.usize(..2)])
            .terminator([Terminator::CRLF, Terminator::Any(b'\n')][rng.usize(..2)])
            .from_writer(Vec::new());
        let rows = rng.usize(1..10);
        for _ in 0..rows {
            let longest = [1, 4, 80][rng.usize(..3)];
            writer.write_record((0..rng.usize(1..6)).map(|_| jumble(rng, PARTS, longest))).unwrap();
        }
        let source = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let expected = theirs(&source);
        assert_eq!(expected.len(), rows);
        assert_eq!(ours(&source), Some(expected), "in {source:?}");
    }
}

/// The crate refuses nothing, so it can judge only the text that we accept.
#[test]
fn any_text_without_an_error_is_read_as_the_crate_reads_it() {
    let mut accepted = 0;
    for seed in seeds(1500) {
        let source = jumble(&mut Rng::with_seed(seed), PARTS, 10);
        if let Some(found) = ours(&source) {
            assert_eq!(found, theirs(&source), "in {source:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 500, "only {accepted}");
}

#[test]
fn a_field_with_a_stray_quote_is_one_error() {
    assert_kinds::<Csv>(&[
        ("5\" nail,\"a\"", "InvalidValue@1:1 Comma QuotedField"),
        ("\"a\"b\"\n\"\"\"\"", "InvalidValue@1:1 Newline QuotedField"),
        ("a, \"b\"", "Field Comma InvalidValue@1:3"),
        ("a,\"b\"\"\nc", "Field Comma Unterminated@1:3"),
    ]);
}

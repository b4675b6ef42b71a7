//! The examples, against the real libraries.

mod calculators;

use maxmunch::{LexError, Lexer, Located, Position, Token};
use maxmunch_integrations::with_rowan::{self, Kind};
use maxmunch_integrations::with_serde::{self, Item};
use maxmunch_integrations::{with_miette, with_tokio};
use miette::{GraphicalReportHandler, GraphicalTheme};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader, BufWriter};

#[test]
fn rowan_nests_lists_and_keeps_bad_text() {
    let root = with_rowan::parse("\u{FEFF}(a (#é) ; c\n(");
    let elements: Vec<_> =
        root.descendants_with_tokens().map(|e| (e.kind(), e.to_string())).collect();
    let expected = [
        (Kind::Root, "\u{FEFF}(a (#é) ; c\n("),
        (Kind::Space, "\u{FEFF}"),
        (Kind::List, "(a (#é) ; c\n("),
        (Kind::Open, "("),
        (Kind::Atom, "a"),
        (Kind::Space, " "),
        (Kind::List, "(#é)"),
        (Kind::Open, "("),
        (Kind::Error, "#"),
        (Kind::Atom, "é"),
        (Kind::Close, ")"),
        (Kind::Space, " "),
        (Kind::Comment, "; c"),
        (Kind::Space, "\n"),
        (Kind::List, "("),
        (Kind::Open, "("),
    ];
    assert_eq!(elements, expected.map(|(kind, text)| (kind, text.to_owned())));
}

#[test]
fn rowan_trees_spell_any_source() {
    let pieces = ["(", ")", "ab", "é", " ", "\r\n", ";", "#", "\0", "\u{FEFF}", "🦀"];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let source: String =
            (0..rng.usize(..60)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        assert_eq!(with_rowan::parse(&source).to_string(), source);
    }
}

#[test]
fn rowan_trees_stay_shallow_enough_to_drop() {
    for closers in [0, 100_000] {
        let source = "(".repeat(100_000) + &")".repeat(closers) + "a";
        let root = with_rowan::parse(&source);
        assert!(root.to_string() == source);
        let depth = root.last_token().unwrap().parent_ancestors().count() - 1;
        assert_eq!(depth, if closers == 0 { with_rowan::MAX_DEPTH } else { 0 });
    }
}

#[test]
fn miette_underlines_each_error() {
    let reports = with_miette::check("app.conf", "port = 70000\nname = \"open");
    let handler = GraphicalReportHandler::new_themed(GraphicalTheme::none());
    let mut drawn = String::new();
    for report in &reports {
        handler.render_report(&mut drawn, report.as_ref()).unwrap();
    }
    let expected = r#"
  x 1:8: invalid value
   ,-[app.conf:1:8]
 1 | port = 70000
   :        ^^|^^
   :          `-- here
 2 | name = "open
   `----
  x 2:8: unterminated: the input ends before the closing delimiter
   ,-[app.conf:2:8]
 1 | port = 70000
 2 | name = "open
   :        ^^|^^
   :          `-- here
   `----
"#;
    assert_eq!(drawn, &expected[1..]);
}

#[test]
fn serde_round_trips_tokens() {
    assert_eq!(
        with_serde::save("\n 12").unwrap(),
        r#"[{"kind":{"Count":12},"text":"12","span":{"start":2,"end":4},"position":{"line":2,"column":2}}]"#
    );

    let source = "2 \"œufs\"\n1 pain";
    let tokens: Vec<_> = Item::lexer(source).tokens().flatten().map(Token::into_owned).collect();
    assert_eq!(tokens.len(), 6);
    assert_eq!(with_serde::load(&with_serde::save(source).unwrap()).unwrap(), tokens);
}

#[test]
fn serde_lends_text_that_has_no_escapes() {
    let json = with_serde::save("pain").unwrap();
    let tokens: Vec<Token<Item>> = serde_json::from_str(&json).unwrap();
    assert_eq!(tokens, [Item::lexer("pain").tokens().next().unwrap().unwrap()]);
}

#[test]
fn serde_round_trips_errors() {
    let error = Located { error: LexError::BadIndent, span: 0..1, position: Position::default() };
    let json = serde_json::to_string(&error).unwrap();
    assert!(json.starts_with(r#"{"error":"BadIndent","#), "{json}");
    assert_eq!(serde_json::from_str::<Located<LexError>>(&json).unwrap(), error);
}

/// The pipe holds three bytes, so tokens and characters arrive in pieces.
#[tokio::test]
async fn tokio_answers_while_the_connection_is_open() {
    let (client, server) = tokio::io::duplex(3);
    let server = tokio::spawn(with_tokio::serve(server));
    let mut client = BufReader::new(client);
    let exchanges = [
        ("1000 200 -30;", "1170\n"),
        ("\n5 €€ ", "2:3: unrecognized text\n"),
        ("6;", "11\n"),
        ("99999999999999999999 ", "2:8: invalid value\n"),
    ];
    for (request, expected) in exchanges {
        client.write_all(request.as_bytes()).await.unwrap();
        let mut answer = String::new();
        client.read_line(&mut answer).await.unwrap();
        assert_eq!(answer, expected);
    }
    client.shutdown().await.unwrap();
    server.await.unwrap().unwrap();
}

/// The answers that have come through a buffered socket by the time the server waits for more.
async fn tokio_answers(request: &str) -> Vec<String> {
    let (mut client, server) = tokio::io::duplex(1 << 16);
    client.write_all(request.as_bytes()).await.unwrap();
    let mut lines = BufReader::new(client).lines();
    let mut answers = Vec::new();
    let collect = async {
        while let Some(line) = lines.next_line().await.unwrap() {
            answers.push(line);
        }
    };
    // Each branch runs until it would wait, in this order.
    tokio::select! {
        biased;
        _ = with_tokio::serve(BufWriter::new(server)) => panic!("the connection is still open"),
        () = collect => panic!("the server has closed the connection"),
        () = std::future::ready(()) => answers,
    }
}

#[tokio::test]
async fn tokio_flushes_before_it_waits() {
    assert_eq!(tokio_answers("1 2; 3;").await, ["3", "3"]);
}

#[tokio::test]
async fn tokio_adds_no_part_of_a_refused_word() {
    let long = (1025..1030).chain([2050, 5000]).map(|len| "1".repeat(len));
    for word in long.chain(["1.5", "1e3", "x7", "1-2"].map(String::from)) {
        let answers = tokio_answers(&format!("20 {word} 22;")).await;
        assert!(matches!(&answers[..], [error, sum] if error.starts_with("1:4: ") && sum == "42"));
    }
    assert_eq!(tokio_answers(&format!("1{}2;", " ".repeat(2048))).await, ["3"]);
}

//! Generated JSON.

use serde_json::{Value, json};

use super::SHORT;
use super::words::Words;

/// What a web service might send: fixed fields, some of them optional, and a free-form part.
pub fn record(words: &mut Words) -> Value {
    let line = |words: &mut Words| {
        json!({
            "product": words.name(),
            "quantity": words.rng.u8(1..20),
            "price": f64::from(words.rng.u32(..50_000)) / 100.0,
        })
    };
    let attributes = words.several(0..=5, |words| (words.name(), scalar(words)));
    json!({
        "id": words.integer(),
        "active": words.rng.bool(),
        "customer": {
            "name": words.phrase(2..=3),
            "email": format!("{}@{}.example", words.name(), words.word()),
            "phone": words.one_in(2).then(|| words.integer().to_string()),
        },
        "tags": words.several(0..=4, Words::word),
        "lines": words.several(1..=4, line),
        "note": words.one_in(3).then(|| words.phrase(3..=15)),
        "attributes": Value::from_iter(attributes),
    })
}

/// An object that is mostly prose, with an escape now and then.
pub fn article(words: &mut Words, spell: fn(&str) -> String) -> String {
    let sentence = |words: &mut Words| {
        let text = spell(&words.phrase(4..=18));
        let text = if words.one_in(12) { format!("\"{text}\"") } else { text };
        text + words.pick(&[". ", ". ", ". ", ", ", "? ", ".\n"])
    };
    json!({
        "id": words.integer(),
        "title": spell(&words.phrase(2..=8)),
        "author": spell(&words.phrase(2..=2)),
        "url": format!("https://{}.example/{}", words.word(), words.several(1..=4, Words::name).join("/")),
        "text": words.several(1..=6, sentence).concat(),
    })
    .to_string()
}

/// A GeoJSON polygon, with coordinates of 4 to 14 decimals.
pub fn polygon(words: &mut Words) -> String {
    let coordinate = |words: &mut Words, limit: f64| {
        let decimals = words.rng.usize(4..=14);
        format!("{:.decimals$}", (words.rng.f64() * 2.0 - 1.0) * limit)
    };
    let point =
        |words: &mut Words| format!("[{},{}]", coordinate(words, 180.0), coordinate(words, 90.0));
    let points = words.several(4..=200, point).join(",");
    format!(r#"{{"type":"Polygon","coordinates":[[{points}]]}}"#)
}

/// A small, flat object.
pub fn message(words: &mut Words) -> String {
    loop {
        let fields = words.several(1..=5, |words| (words.name(), scalar(words)));
        let text = Value::from_iter(fields).to_string();
        if SHORT.contains(&text.len()) {
            return text;
        }
    }
}

fn scalar(words: &mut Words) -> Value {
    match words.rng.u8(..8) {
        0 => Value::Null,
        1 => words.rng.bool().into(),
        2 | 3 => words.integer().into(),
        _ => words.phrase(1..=3).into(),
    }
}

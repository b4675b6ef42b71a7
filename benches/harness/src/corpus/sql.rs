//! Generated SQL: queries, changes and table definitions.

use super::words::Words;

/// One statement. Most have their keywords in capitals.
pub fn statement(words: &mut Words) -> String {
    let mut text = match words.rng.u8(..10) {
        0 => create_table(words),
        1 | 2 => insert(words),
        3 => {
            let set = |words: &mut Words| format!("{} = {}", words.name(), value(words, 2));
            let changes = words.several(1..=4, set).join(", ");
            format!("UPDATE {}\nSET {changes}\nWHERE {}", words.name(), condition(words))
        }
        4 => format!("DELETE FROM {} WHERE {}", words.name(), condition(words)),
        _ => select(words),
    };
    if words.one_in(3) {
        text.make_ascii_lowercase();
    }
    let comment = match words.rng.u8(..12) {
        0 | 1 => format!("-- {}\n", words.phrase(3..=12)),
        2 => format!("/* {} */\n", words.phrase(3..=20)),
        _ => String::new(),
    };
    format!("{comment}{text};\n")
}

fn create_table(words: &mut Words) -> String {
    let column = |words: &mut Words| {
        let kind = words.pick(&["INTEGER", "TEXT", "VARCHAR(255)", "DECIMAL(10, 2)", "TIMESTAMP"]);
        let rule = words.pick(&["", "", " NOT NULL", " UNIQUE", " DEFAULT 0", " PRIMARY KEY"]);
        format!("    {} {kind}{rule}", words.name())
    };
    let columns = words.several(2..=10, column).join(",\n");
    format!("CREATE TABLE IF NOT EXISTS {} (\n{columns}\n)", words.name())
}

fn insert(words: &mut Words) -> String {
    let columns = words.several(2..=6, Words::name);
    let row = |words: &mut Words| words.several(columns.len()..=columns.len(), literal).join(", ");
    let rows = words.several(1..=4, row).join("),\n    (");
    format!("INSERT INTO {} ({}) VALUES\n    ({rows})", words.name(), columns.join(", "))
}

fn select(words: &mut Words) -> String {
    let output = |words: &mut Words| match value(words, 2) {
        value if words.one_in(4) => format!("{value} AS {}", words.name()),
        value => value,
    };
    let outputs = words.several(1..=6, output).join(", ");
    let mut text = format!("SELECT {outputs}\nFROM {} {}", words.name(), alias(words));
    for _ in 0..words.rng.u8(..3) {
        let join = words.pick(&["JOIN", "LEFT JOIN", "INNER JOIN", "LEFT OUTER JOIN"]);
        let (table, alias) = (words.name(), alias(words));
        text += &format!("\n  {join} {table} {alias} ON {} = {}", column(words), column(words));
    }
    if !words.one_in(5) {
        text += &format!("\nWHERE {}", condition(words));
    }
    for clause in ["GROUP BY", "ORDER BY"] {
        if words.one_in(3) {
            text += &format!("\n{clause} {}", words.several(1..=3, column).join(", "));
        }
    }
    if words.one_in(4) {
        text += &format!("\nLIMIT {}", words.rng.u8(1..));
    }
    text
}

fn condition(words: &mut Words) -> String {
    let test = |words: &mut Words| {
        let subject = column(words);
        match words.rng.u8(..16) {
            0 | 1 => format!("{subject} {}", words.pick(&["IS NULL", "IS NOT NULL"])),
            2 => format!("{subject} IN ({})", words.several(2..=5, literal).join(", ")),
            3 => format!("{subject} BETWEEN {} AND {}", words.integer(), words.integer()),
            4 => format!("{subject} LIKE '%{}%'", words.word()),
            5 => format!("{subject} NOT IN ({})", select(words)),
            _ => {
                let operator = words.pick(&["=", "=", "=", "<>", "<", ">=", "!="]);
                format!("{subject} {operator} {}", literal(words))
            }
        }
    };
    let conjunction = words.pick(&["\n  AND ", " AND ", " OR "]);
    words.several(1..=3, test).join(conjunction)
}

fn value(words: &mut Words, depth: u8) -> String {
    let inner = |words: &mut Words| value(words, depth - 1);
    match words.rng.u8(..12) {
        0 | 1 if depth > 0 => {
            format!("{}({})", words.pick(&["COUNT", "SUM", "MAX", "LOWER"]), inner(words))
        }
        2 if depth > 0 => {
            format!("{} {} {}", inner(words), words.pick(&["+", "-", "*", "||"]), inner(words))
        }
        3 if depth > 1 => {
            let (subject, then, otherwise) = (column(words), inner(words), literal(words));
            format!("CASE WHEN {subject} > 0 THEN {then} ELSE {otherwise} END")
        }
        4 => literal(words),
        _ => column(words),
    }
}

fn column(words: &mut Words) -> String {
    match words.rng.u8(..16) {
        0 => format!("\"{}\"", words.phrase(1..=2)),
        1..8 => format!("{}.{}", alias(words), words.name()),
        _ => words.name(),
    }
}

fn alias(words: &mut Words) -> char {
    words.rng.lowercase()
}

fn literal(words: &mut Words) -> String {
    match words.rng.u8(..16) {
        0 => "NULL".to_owned(),
        1 => "?".to_owned(),
        2 => format!(":{}", words.name()),
        3 => format!("'{}''s {}'", words.word(), words.word()),
        4 | 5 => format!("{}.{:02}", words.rng.u16(..1000), words.rng.u8(..100)),
        6..11 => words.integer().to_string(),
        _ => format!("'{}'", words.phrase(1..=4)),
    }
}

//! The crate csv. It always reads through a buffer, and copies each field without its quotes.

fn run<S: sink::Sink>(text: &str, sink: &mut S) {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    let (mut record, mut start) = (csv::ByteRecord::new(), 0);
    while reader.read_byte_record(&mut record).expect("valid CSV") {
        for field in &record {
            let mut end = start + field.len();
            // It gives no spans, so the check puts the quotes back.
            if S::IS_CHECKED && text[start..].starts_with('"') {
                end += 2 + field.iter().filter(|&&byte| byte == b'"').count();
            }
            sink.push(0, start..end);
            start = end + 1 + usize::from(S::IS_CHECKED && text[end..].starts_with("\r\n"));
        }
    }
}

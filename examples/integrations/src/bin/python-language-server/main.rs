//! A language server for the Python example, on standard input and output.
//!
//! It keeps a `TokenList` for each open file, and lexes again only around each edit. Semantic
//! tokens come from the grammar's tags, diagnostics from its errors, and completions from its
//! keywords.

mod document;
mod lines;
mod server;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use lsp_server::{ErrorCode, Message};
use lsp_types::notification::{Exit, Notification};
use serde_json::json;

use server::Server;

// `lsp_server::Connection` would do this, but it stops at the first message that is not JSON.
fn main() -> io::Result<ExitCode> {
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let mut server = Server::default();
    loop {
        match Message::read(&mut input) {
            Ok(None) => break,
            Ok(Some(Message::Notification(exit))) if exit.method == Exit::METHOD => break,
            Ok(Some(message)) => {
                if let Some(reply) = server.handle(message) {
                    reply.write(&mut output)?;
                }
            }
            Err(error) if error.kind() == ErrorKind::InvalidData => refuse(&error, &mut output)?,
            Err(error) => return Err(error),
        }
    }
    Ok(if server.is_shut_down() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Answers a message that could not be read. The answer has no id, which a `Response` cannot say.
fn refuse(error: &io::Error, output: &mut impl Write) -> io::Result<()> {
    let error = json!({"code": ErrorCode::ParseError as i32, "message": error.to_string()});
    let reply = json!({"jsonrpc": "2.0", "id": null, "error": error}).to_string();
    write!(output, "Content-Length: {}\r\n\r\n{reply}", reply.len())?;
    output.flush()
}

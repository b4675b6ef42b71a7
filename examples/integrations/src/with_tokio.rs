//! An async server on `Feed`, which does no I/O itself and so suits any runtime.

use maxmunch::{Lexer, Next};
use tokio::io::{self, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};

// Blanks are skipped one at a time, so that no run of them is too long.
#[derive(Lexer)]
#[lexer(skip r"\s")]
enum Request {
    #[regex("-?[0-9]+", not_followed_by = r"[^\s;]")]
    Number(i64),
    #[token(";")]
    End,
}

/// Answers each `1 2 3;` with its sum as soon as the `;` arrives. A word that is no number gets
/// one error, and adds nothing to the sum.
pub async fn serve(mut socket: impl AsyncRead + AsyncWrite + Unpin) -> io::Result<()> {
    let mut feed = Request::feed();
    // Whatever a peer sends, the buffer stays small.
    feed.set_max_token_len(1024);
    let mut piece = [0; 4096];
    let mut sum = 0_i128;
    // Lexing goes on right after an error, which may be the middle of a word: the `5` of `1.5`, or
    // the last digits of a number that is too long. What starts here is more of the refused word.
    let mut refused_until = None;
    loop {
        match feed.next_token() {
            Next::Token(token) => match token.kind {
                Request::Number(_) if refused_until == Some(token.span.start) => {}
                Request::Number(number) => sum += i128::from(number),
                Request::End => {
                    socket.write_all(format!("{sum}\n").as_bytes()).await?;
                    sum = 0;
                }
            },
            Next::Error(error) => {
                if refused_until.replace(error.span.end) != Some(error.span.start) {
                    socket.write_all(format!("{error}\n").as_bytes()).await?;
                }
            }
            Next::NeedsInput => {
                // A buffered or encrypted socket holds answers back, and the peer may be waiting.
                socket.flush().await?;
                match socket.read(&mut piece).await? {
                    0 => feed.finish(),
                    len => feed.push(&piece[..len]),
                }
            }
            Next::Done => return socket.flush().await,
        }
    }
}

//! The protocol: which message gets which answer.

use std::collections::HashMap;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification as _,
    PublishDiagnostics, ShowMessage,
};
use lsp_types::request::{
    Completion, Initialize, Request as _, SemanticTokensFullRequest, SemanticTokensRangeRequest,
    Shutdown,
};
use lsp_types::{
    CompletionOptions, CompletionParams, DidChangeTextDocumentParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, MessageType, PublishDiagnosticsParams, SemanticTokensFullOptions,
    SemanticTokensLegend, SemanticTokensOptions, SemanticTokensParams, SemanticTokensRangeParams,
    ServerCapabilities, ShowMessageParams, TextDocumentSyncKind, Uri,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::document::{Document, LEGEND};

#[derive(Default)]
pub struct Server {
    stage: Stage,
    /// By URI.
    documents: HashMap<String, Document>,
}

#[derive(Default, Clone, Copy, PartialEq)]
enum Stage {
    #[default]
    Starting,
    Running,
    ShutDown,
}

/// Why a message was not carried out.
struct Refusal(ErrorCode, String);

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self(ErrorCode::InvalidParams, message)
    }
}

impl Server {
    pub fn is_shut_down(&self) -> bool {
        self.stage == Stage::ShutDown
    }

    /// The message to send back, if any.
    pub fn handle(&mut self, message: Message) -> Option<Message> {
        match message {
            Message::Request(Request { id, method, params }) => {
                Some(Message::Response(match self.answer(&method, params) {
                    Ok(result) => Response::new_ok(id, result),
                    Err(Refusal(code, message)) => Response::new_err(id, code as i32, message),
                }))
            }
            Message::Notification(Notification { method, params })
                if self.stage == Stage::Running =>
            {
                let (method, params) = match self.synchronize(&method, params) {
                    Ok(diagnostics) => (PublishDiagnostics::METHOD, json!(diagnostics?)),
                    // A notification has no reply, so the user is told instead.
                    Err(Refusal(_, why)) => {
                        let message = format!("{method} was refused: {why}");
                        (
                            ShowMessage::METHOD,
                            json!(ShowMessageParams { typ: MessageType::ERROR, message }),
                        )
                    }
                };
                Some(Notification::new(method.into(), params).into())
            }
            Message::Notification(_) | Message::Response(_) => None,
        }
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Refusal> {
        let refuse = |code, why| Err(Refusal(code, format!("{method}: {why}")));
        Ok(match (self.stage, method) {
            (Stage::Starting, Initialize::METHOD) => {
                self.stage = Stage::Running;
                json!({"capabilities": capabilities()})
            }
            (Stage::Starting, _) => return refuse(ErrorCode::ServerNotInitialized, "too early"),
            (Stage::ShutDown, _) | (_, Initialize::METHOD) => {
                return refuse(ErrorCode::InvalidRequest, "too late");
            }
            (_, Shutdown::METHOD) => {
                self.stage = Stage::ShutDown;
                Value::Null
            }
            (_, SemanticTokensFullRequest::METHOD) => {
                let SemanticTokensParams { text_document, .. } = parse(params)?;
                json!(self.document(&text_document.uri)?.semantic_tokens(None)?)
            }
            (_, SemanticTokensRangeRequest::METHOD) => {
                let SemanticTokensRangeParams { text_document, range, .. } = parse(params)?;
                json!(self.document(&text_document.uri)?.semantic_tokens(Some(range))?)
            }
            (_, Completion::METHOD) => {
                let CompletionParams { text_document_position: cursor, .. } = parse(params)?;
                json!(self.document(&cursor.text_document.uri)?.completions(cursor.position)?)
            }
            _ => return refuse(ErrorCode::MethodNotFound, "no such method"),
        })
    }

    /// Follows the opening, editing or closing of a file, and returns its diagnostics.
    fn synchronize(
        &mut self,
        method: &str,
        params: Value,
    ) -> Result<Option<PublishDiagnosticsParams>, Refusal> {
        let (uri, version) = match method {
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: file } = parse(params)?;
                self.documents.insert(file.uri.as_str().into(), Document::new(file.text)?);
                (file.uri, Some(file.version))
            }
            DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: file, content_changes } =
                    parse(params)?;
                let document = self.document(&file.uri)?;
                content_changes.into_iter().try_for_each(|change| document.edit(change))?;
                (file.uri, Some(file.version))
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document: file } = parse(params)?;
                self.documents.remove(file.uri.as_str());
                (file.uri, None)
            }
            _ => return Ok(None),
        };
        let diagnostics = self.documents.get(uri.as_str()).map(Document::diagnostics);
        Ok(Some(PublishDiagnosticsParams::new(uri, diagnostics.unwrap_or_default(), version)))
    }

    fn document(&mut self, uri: &Uri) -> Result<&mut Document, String> {
        self.documents.get_mut(uri.as_str()).ok_or_else(|| format!("{} is not open", uri.as_str()))
    }
}

fn parse<Params: DeserializeOwned>(params: Value) -> Result<Params, String> {
    serde_json::from_value(params).map_err(|error| error.to_string())
}

fn capabilities() -> ServerCapabilities {
    let token_types = LEGEND.map(|(_, token_type)| token_type).into();
    let semantic_tokens = SemanticTokensOptions {
        legend: SemanticTokensLegend { token_types, token_modifiers: Vec::new() },
        range: Some(true),
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..SemanticTokensOptions::default()
    };
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::INCREMENTAL.into()),
        semantic_tokens_provider: Some(semantic_tokens.into()),
        completion_provider: Some(CompletionOptions::default()),
        ..ServerCapabilities::default()
    }
}

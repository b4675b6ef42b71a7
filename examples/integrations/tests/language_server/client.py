"""Tests the language server over its standard input and output, with pygls as the editor.

Usage: client.py SERVER
"""

import asyncio
import io
import json
import keyword
import pathlib
import random
import re
import subprocess
import sys
import textwrap
import tokenize
import unittest

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.client import LanguageClient

SERVER = sys.argv.pop(1)
URI = "file:///a.py"
FILE = types.TextDocumentIdentifier(URI)
INVALID_PARAMS, METHOD_NOT_FOUND, PARSE_ERROR = -32602, -32601, -32700


def units(text):
    return len(text.encode("utf-16-le")) // 2


def position(text, index):
    lines = re.split("\r\n|\r|\n", text[:index])
    return types.Position(len(lines) - 1, units(lines[-1]))


def span(*numbers):
    return types.Range(types.Position(*numbers[:2]), types.Position(*numbers[2:]))


def tokenized(text):
    """What the semantic tokens should be, going by Python's tokenize."""
    names = {tokenize.NAME: "variable", tokenize.NUMBER: "number", tokenize.STRING: "string", tokenize.OP: "operator"}
    lines = text.split("\n")
    for kind, word, (line, column), _, _ in tokenize.generate_tokens(io.StringIO(text).readline):
        if kind in names and word not in ("(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "..."):
            for index, part in enumerate(word.split("\n")):
                start = 0 if index else units(lines[line - 1][:column])
                if part:
                    yield line - 1 + index, start, units(part), "keyword" if keyword.iskeyword(word) else names[kind]


class Editing(unittest.IsolatedAsyncioTestCase):
    async def asyncSetUp(self):
        asyncio.get_running_loop().set_debug(False)  # It warns of every slow step.
        self.client, self.notices = LanguageClient("test", "1"), asyncio.Queue()
        for method in (types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, types.WINDOW_SHOW_MESSAGE):
            self.client.feature(method)(lambda params: self.notices.put_nowait(params))
        await self.client.start_io(SERVER)
        result = await self.client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        self.client.initialized(types.InitializedParams())
        self.assertEqual(result.capabilities.text_document_sync, types.TextDocumentSyncKind.Incremental)
        self.legend = result.capabilities.semantic_tokens_provider.legend.token_types

    async def asyncTearDown(self):
        await self.client.shutdown_async(None)
        self.client.exit(None)
        await self.client.stop()

    async def notice(self):
        # The timeout only turns a hang into a failure.
        return await asyncio.wait_for(self.notices.get(), 60)

    async def open(self, text, uri=URI):
        item = types.TextDocumentItem(uri, "python", 0, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return list((await self.notice()).diagnostics)

    async def edit(self, *edits):
        changes = [types.TextDocumentContentChangePartial(place, text) for place, text in edits]
        file = types.VersionedTextDocumentIdentifier(version=1, uri=URI)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(file, changes))
        return await self.notice()

    async def tokens(self, uri=URI, within=None):
        file = types.TextDocumentIdentifier(uri)
        if within:
            params = types.SemanticTokensRangeParams(file, within)
            reply = await self.client.text_document_semantic_tokens_range_async(params)
        else:
            params = types.SemanticTokensParams(file)
            reply = await self.client.text_document_semantic_tokens_full_async(params)
        tokens, line, start = [], 0, 0
        for down, right, length, kind, _ in zip(*[iter(reply.data)] * 5):
            line, start = line + down, right + (0 if down else start)
            tokens.append((line, start, length, self.legend[kind]))
        return tokens

    async def completions(self, line, column):
        params = types.CompletionParams(FILE, types.Position(line, column))
        return [item.label for item in await self.client.text_document_completion_async(params)]

    async def test_tokens_are_those_of_tokenize(self):
        text = pathlib.Path(textwrap.__file__).read_text() + "größe = '🦀' + '''🦀\n\né''' if a else 1\n"
        for line_break in ("\n", "\r\n", "\r"):
            self.assertEqual(await self.open(text.replace("\n", line_break)), [])
            self.assertEqual(await self.tokens(), list(tokenized(text)))

    async def test_the_fields_of_an_f_string_are_code(self):
        self.assertEqual(await self.open("f'{a['b']\n}'"), [])
        self.assertEqual(await self.tokens(), [(0, 0, 2, "string"), (0, 3, 1, "variable"), (0, 5, 3, "string"), (1, 1, 1, "string")])

    async def test_a_range_gets_the_tokens_that_overlap_it(self):
        await self.open("a = 1\nbc = 2\nd")
        self.assertEqual(await self.tokens(within=span(1, 1, 1, 4)), [(1, 0, 2, "variable"), (1, 3, 1, "operator")])

    async def test_errors_come_and_go_with_edits(self):
        [error] = await self.open("a = '🦀' + 'b\nc = 1\n")
        self.assertEqual(error.range, span(0, 11, 0, 13))
        self.assertIn("unterminated", error.message)
        self.assertFalse((await self.edit((span(0, 999, 0, 999), "'"))).diagnostics)
        [error] = (await self.edit((span(1, 4, 1, 4), "("))).diagnostics
        self.assertEqual(error.range, span(2, 0, 2, 0))
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(FILE))
        self.assertFalse((await self.notice()).diagnostics)

    async def test_an_edited_file_is_like_one_just_opened(self):
        rng, text = random.Random(1), "def f(a):\n    if a:\n        return '🦀' # é\n    b = [1,\n2]\n" * 4
        typed = ["", "a", "if", " ", "\n", "\r", "\r\n", "\n    ", "'", "'''", "(", ")", "#", "\\", "🦀", "é", "1.", "$"]
        await self.open(text)
        for _ in range(300):
            edits = []
            for _ in range(rng.randint(1, 3)):
                # No position lies between the halves of a CRLF.
                places = [at for at in range(len(text) + 1) if text[at - 1:at + 1] != "\r\n"]
                first = rng.randrange(len(places))
                start, end = places[first], places[min(first + rng.randrange(3), len(places) - 1)]
                edits.append((types.Range(position(text, start), position(text, end)), rng.choice(typed)))
                text = text[:start] + edits[-1][1] + text[end:]
            diagnostics = list((await self.edit(*edits)).diagnostics)
            self.assertEqual(diagnostics, await self.open(text, "file:///b.py"), repr(text))
            self.assertEqual(await self.tokens(), await self.tokens("file:///b.py"), repr(text))

    async def test_completions_are_pythons_keywords(self):
        await self.open("'🦀' + el\n")
        self.assertEqual(await self.completions(0, 9), ["elif", "else"])
        self.assertEqual(await self.completions(0, 1), [])
        self.assertEqual(sorted(await self.completions(1, 0)), sorted(keyword.kwlist))

    async def test_a_comment_or_a_string_has_no_completions(self):
        # Each `|` is a cursor.
        silent = ["#|", "a # el|", "if a: # b |c", "(#|\n)", "a\n  # |\nb", "'#' #|", "'el|", "'''\n|\n'''", "f'a |b'"]
        offered = ["|# a", "a |# b", "# a\n|", "# a\r|", "(# a\n |)", "'#' |", "'''\n#''' |", "'a\n|"]
        for marked in silent + offered:
            await self.open(marked.replace("|", ""))
            cursor = position(marked, marked.index("|"))
            self.assertEqual(bool(await self.completions(cursor.line, cursor.character)), marked in offered, marked)

    async def test_an_open_string_is_blamed_on_what_ended_it(self):
        for text, what in [("'a\nb", "line"), ("'a\r\n", "line"), ("'a", "input"), ("'''a\nb\n", "input"), ("(\n", "input")]:
            [error] = await self.open(text)
            self.assertIn(f"the {what} ends", error.message, text)

    async def test_a_line_past_the_last_is_the_end_of_the_text(self):
        for line, column in [(2, 0), (2, 5), (40, 0), (2**31 - 1, 2**31 - 1)]:
            await self.open("a = 1\nb = 2")
            self.assertEqual(await self.tokens(within=span(0, 0, line, column)), await self.tokens())
            self.assertFalse((await self.edit((span(0, 1, line, column), "b"))).diagnostics)
            self.assertFalse((await self.edit((span(line, column, line, column), " el"))).diagnostics)
            self.assertEqual(await self.tokens(), [(0, 0, 2, "variable"), (0, 3, 2, "variable")])
            self.assertEqual(await self.completions(line, column), ["elif", "else"])

    async def test_a_bad_request_gets_an_error_and_the_server_goes_on(self):
        await self.open("'🦀'\n")
        hover = types.HoverParams(FILE, types.Position(0, 0))
        for request, code in [
            (lambda: self.tokens(within=span(1, 0, 0, 0)), INVALID_PARAMS),
            (lambda: self.completions(0, 2), INVALID_PARAMS),
            (lambda: self.tokens("file:///closed.py"), INVALID_PARAMS),
            (lambda: self.client.text_document_hover_async(hover), METHOD_NOT_FOUND),
        ]:
            with self.assertRaises(JsonRpcException) as caught:
                await request()
            self.assertEqual(caught.exception.code, code)
        notice = await self.edit((span(1, 0, 0, 0), "a"))
        self.assertEqual(notice.type, types.MessageType.Error)
        self.assertIn("ends before it starts", notice.message)
        self.assertEqual(await self.tokens(), [(0, 0, 4, "string")])


class Malformed(unittest.TestCase):
    """pygls cannot be made to send these."""

    def test_each_gets_an_error_and_the_server_goes_on(self):
        calls = [("shutdown", None), ("initialize", {}), ("textDocument/completion", {"a": 1}), ("shutdown", None)]
        bodies = [json.dumps({"id": 1, "method": method, "params": params}) for method, params in calls]
        bodies[2:2] = ["{oops", "[]"]
        framed = "".join(f"Content-Length: {len(body)}\r\n\r\n{body}" for body in [*bodies, '{"method": "exit"}'])
        output = subprocess.run([SERVER], input=framed.encode(), stdout=subprocess.PIPE, check=True).stdout
        replies = map(json.loads, re.split(rb"Content-Length: \d+\r\n\r\n", output)[1:])
        codes = [reply.get("error", {}).get("code") for reply in replies]
        self.assertEqual(codes, [-32002, None, PARSE_ERROR, PARSE_ERROR, INVALID_PARAMS, None])


if __name__ == "__main__":
    unittest.main()

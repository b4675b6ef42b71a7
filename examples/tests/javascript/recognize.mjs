// Compares the recognizer with acorn, as scripts and as modules, on every JavaScript file under the
// given folders, and on copies of the small ones with a token dropped, doubled or put on a new line.
//
// Usage: NODE_PATH=FOLDER_WITH_ACORN node recognize.mjs RECOGNIZE FOLDER...
//
// What acorn accepts must be accepted, with the same arrows, patterns and inserted semicolons. What
// acorn refuses must be refused, unless it is for one of the early errors that are not checked.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const acorn = createRequire(import.meta.url)('acorn');
const [recognize, ...folders] = process.argv.slice(2);

const UNCHECKED = new RegExp([
  'already been declared', 'Argument name clash', 'Duplicate', 'is not defined', 'Private field', 'Unsyntactic',
  'strict mode', 'is reserved', 'Invalid regular expression', "'super'", 'super\\(\\)', 'Cannot use',
  'etter should have', 'Invalid number', 'Octal',
].join('|'));

// The line that the recognizer should print, or acorn's error.
function expected(source, sourceType) {
  const findings = [];
  const note = (kind, at) => findings.push([kind, at]);
  try {
    acorn.parse(source, {
      ecmaVersion: 'latest',
      sourceType,
      allowReturnOutsideFunction: true,
      onInsertedSemicolon: (at) => note('Semicolon', at),
      onToken: ({ type, start }) => {
        if (type.label === '=>') note('Arrow', start);
        if (type.label === 'regexp') note('Pattern', start);
      },
    });
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
  let [units, offset] = [0, 0];
  const inBytes = (to) => {
    offset += Buffer.byteLength(source.slice(units, to));
    units = to;
    return offset;
  };
  return `ok${findings.map(([kind, at]) => ` ${kind}@${inBytes(at)}`).join('')}`;
}

let state = 1;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

function damaged(source) {
  let tokens = [];
  try {
    tokens = [...acorn.tokenizer(source, { ecmaVersion: 'latest' })];
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (tokens.length === 0) return [];
  return [() => '', (text) => `${text} ${text}`, (text) => `\n${text}`].map((change) => {
    const { start, end } = tokens[below(tokens.length)];
    return source.slice(0, start) + change(source.slice(start, end)) + source.slice(end);
  });
}

const scratch = mkdtempSync(join(tmpdir(), 'recognize-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const texts = [];
for (const folder of folders) {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath ?? entry.path, entry.name);
    if (!entry.isFile() || !/\.[cm]?js$/.test(path)) continue;
    const source = readFileSync(path, 'utf8');
    texts.push({ name: path, path, source });
    for (const [index, copy] of (source.length < 3000 ? damaged(source) : []).entries()) {
      texts.push({ name: `${path}, copy ${index}`, path: join(scratch, `${texts.length}`), source: copy });
      writeFileSync(texts.at(-1).path, copy);
    }
  }
}

const counts = { accepted: 0, refused: 0, unchecked: 0, differ: 0 };
for (const goal of ['script', 'module']) {
  for (let first = 0; first < texts.length; first += 500) {
    const batch = texts.slice(first, first + 500);
    const run = spawnSync(recognize, [goal, ...batch.map(({ path }) => path)], { encoding: 'utf8', maxBuffer: 1 << 30 });
    const lines = run.stdout?.split('\n').slice(0, -1);
    if (lines?.length !== batch.length) throw run.error ?? new Error(run.stderr);
    for (const [index, { name, source }] of batch.entries()) {
      const found = lines[index].replace(/^".*?": /, '').replace(/ DocComment@\d+/g, '');
      const wanted = expected(source, goal);
      let verdict = found === wanted ? 'accepted' : 'differ';
      if (wanted instanceof SyntaxError && !found.startsWith('ok')) verdict = 'refused';
      else if (wanted instanceof SyntaxError && UNCHECKED.test(wanted.message)) verdict = 'unchecked';
      counts[verdict]++;
      if (verdict === 'differ') {
        const line = source.split('\n')[wanted.loc?.line - 1] ?? '';
        console.log(`${name}, as a ${goal}:\n  acorn: ${`${wanted} ${line}`.slice(0, 200)}\n  found: ${found.slice(0, 200)}`);
      }
    }
  }
}

console.log(counts);
const isThorough = counts.accepted >= 200 && counts.refused >= 200 && counts.unchecked * 20 < counts.refused;
process.exit(counts.differ === 0 && isThorough ? 0 : 1);

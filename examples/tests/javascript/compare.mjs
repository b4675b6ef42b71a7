// Compares `lex javascript --json` with acorn, on every JavaScript file under the given folders and
// on seeded, generated programs.
//
// Usage: NODE_PATH=FOLDER_WITH_ACORN node compare.mjs LEX FOLDER...
//
// Tokens are compared by class and span. Acorn's come from its parser, which knows what each `/`
// is. Where `lex` guesses otherwise, the comparison of that file ends, and it is counted. Files that
// acorn refuses are counted and left out.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const acorn = createRequire(import.meta.url)('acorn');
const [lex, ...folders] = process.argv.slice(2);

const CLASSES = { name: 'Name', privateId: 'PrivateName', string: 'String', regexp: 'Regex' };

// Words that acorn gives as names, and `lex` as keywords.
const CONTEXTUAL = new Set('as async await enum from get let of set static using yield'.split(' '));

// The tokens after which only a parser can tell what a `/` is.
const DOUBTFUL = new Set([')', '}', '++', '--', ...CONTEXTUAL]);

// Acorn's tokens as `{ kind, start, end }`, in UTF-16 units, or `undefined` if it refuses the text.
// Punctuation has no kind.
function expected(source) {
  for (const sourceType of ['module', 'script']) {
    const [tokens, comments] = [[], []];
    try {
      const options = { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true };
      acorn.parse(source, { ...options, onToken: tokens, onComment: comments });
    } catch (error) {
      if (error instanceof SyntaxError) continue;
      throw error;
    }
    const kept = comments.flatMap(({ start, end }) => {
      const text = source.slice(start, end);
      if (text.startsWith('#!')) return [{ kind: 'Hashbang', start, end }];
      return text.startsWith('/**') && text !== '/**/' ? [{ kind: 'DocComment', start, end }] : [];
    });
    return [...classify(tokens, source), ...kept].sort((a, b) => a.start - b.start);
  }
}

function classify(tokens, source) {
  const classified = [];
  for (const [index, { type, value, start, end }] of tokens.entries()) {
    const before = tokens[index - 1]?.type.label;
    if (/template/i.test(type.label)) continue;
    // To acorn, a template's text and the delimiters on either side of it are three tokens.
    if (/template/i.test(before)) {
      const opener = classified.pop();
      const kinds = source[opener.start] === '`' ? ['Template', 'TemplateHead'] : ['TemplateTail', 'TemplateMiddle'];
      classified.push({ kind: kinds[Number(type.label === '${')], start: opener.start, end });
      continue;
    }
    const text = source.slice(start, end);
    let kind = CLASSES[type.label];
    if (type.label === 'num') kind = typeof value === 'bigint' ? 'BigInt' : 'Number';
    if (type.label === 'eof') kind = 'Eof';
    // Acorn's parser makes a name of the key in `{ class: 1 }`. A lexer can do so only after a dot.
    if (type.keyword || kind === 'Name') {
      const isKeyword = Object.hasOwn(acorn.keywordTypes, text) || CONTEXTUAL.has(text);
      kind = isKeyword && before !== '.' && before !== '?.' ? text[0].toUpperCase() + text.slice(1) : 'Name';
    }
    classified.push({ kind, start, end });
  }
  return classified;
}

// The tokens of `lex`, and its errors.
function found(source) {
  const run = spawnSync(lex, ['javascript', '--json'], { input: source, encoding: 'utf8', maxBuffer: 1 << 30 });
  if (run.error) throw run.error;
  const bytes = Buffer.from(source);
  let [offset, units] = [0, 0];
  const inUnits = (to) => {
    units += bytes.toString('utf8', offset, to).length;
    offset = to;
    return units;
  };
  const tokens = run.stdout.split('\n').slice(0, -1).map((line) => {
    const { kind, start, end } = JSON.parse(line);
    return { kind, start: inUnits(start), end: inUnits(end) };
  });
  return { tokens, errors: run.status === 0 ? '' : run.stderr || `status ${run.status}` };
}

const counts = { agree: 0, guessed: 0, refused: 0, differ: 0, tokens: 0 };

// Returns the name of the count that the text belongs to.
function compare(name, source) {
  const wanted = expected(source);
  if (!wanted) return 'refused';
  const { tokens, errors } = found(source);
  const textOf = (token) => (token ? source.slice(token.start, token.end) : '');
  const at = wanted.findIndex(({ kind, start, end }, index) => {
    const token = tokens[index];
    return token?.start !== start || token.end !== end || (kind ?? token.kind) !== token.kind;
  });
  counts.tokens += at < 0 ? wanted.length : at;
  if (at < 0 && !errors) return 'agree';
  const previous = textOf(wanted.slice(0, at).findLast(({ kind }) => kind !== 'DocComment'));
  const isGuess = DOUBTFUL.has(previous) && [wanted[at], tokens[at]].every((it) => /^\/(?![/*])/.test(textOf(it)));
  const show = (token) => `${JSON.stringify(token)} ${JSON.stringify(textOf(token).slice(0, 60))}`;
  console.log(`${name}: after ${JSON.stringify(previous)}, acorn has ${show(wanted[at])} and lex ${show(tokens[at])}`);
  if (isGuess) return 'guessed';
  console.log(errors.slice(0, 500));
  return 'differ';
}

// Statements made of the corners that real code seldom visits. Those that acorn refuses are dropped.
function generated(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (parts) => parts[below(parts.length)];
  const some = (parts) => Array.from({ length: 1 + below(4) }, () => pick(parts)).join('');
  const words = (text) => text.split(' ');
  const escapes = words('\\u0061 \\u{1D4B3} \\u{00061} \\x41 \\0 \\\\ \\\n \\\r\n \\\u2028 \\` \\" \\\' \\/');
  const text = [...escapes, ...words('a é 😀 $ { } / // /* * \u2028 \t')];
  const gap = () => pick(['', '', ' ', '\n', '\r', '\u00A0', '\u3000', '\uFEFF', '\v\f', ' /**/', ' /** a **/', ' /* / */', ' // a\u2029']);
  const operand = () => pick([
    () => some(words('a $ _ é ℮ 𝒳 · \u200C 1 \\u0061 \\u{1D4B3} in of')),
    () => some(words('0 1 7 8 9 _ . e E+ 0x 0o 0B f n')),
    () => `'${some([...text, '"'])}'`,
    () => `"${some([...text, "'"])}"`,
    () => `/${some(words('a = * \\/ [/] [\\]/] \\[ " ` { é'))}/${pick(['', 'g', 'dimsy'])}`,
    () => `tag\`${some([...text, '\n', '\\u'])}\``,
    () => `\`${some(text)}\${${expression()}}${some(text)}\${[{ a: {${gap()}} }]}\``,
    () => `a${pick(['.', '?.'])}${gap()}${pick(words('class in this yield await typeof \\u0069f'))}`,
  ])();
  const operators = words('/ / / /= ** **= ?? ??= &&= ||= >>> >>>= >= !== === < - + ++ -- ? : , ^ % | & =>');
  const expression = () => operand() + (below(2) ? gap() + pick(operators) + gap() + operand() : '');
  const statements = Array.from({ length: 2000 }, () => `x = ${expression()};${gap()}\n`);
  // As modules have no `<!--` or `-->` comments, `lex` has none.
  return `#!/bin/node\n${statements.filter((it) => !/<!--|-->/.test(it) && expected(it)).join('')}`;
}

for (const folder of folders) {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath ?? entry.path, entry.name);
    if (entry.isFile() && /\.[cm]?js$/.test(path)) counts[compare(path, readFileSync(path, 'utf8'))]++;
  }
}
const files = counts.agree;
for (let seed = 1; seed <= 10; seed++) counts[compare(`seed ${seed}`, generated(seed))]++;

console.log(counts);
const isThorough = files >= 100 && counts.agree === files + 10 && (counts.guessed + counts.refused) * 50 < files;
process.exit(counts.differ === 0 && isThorough ? 0 : 1);

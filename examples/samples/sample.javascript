import { readFile } from 'node:fs/promises';

/** A shelf of books. */
export default class Shelf extends Map {
  static #count = 0n;
  async *load(path, { limit = 1_000, ...rest } = {}) {
    const text = await readFile(path, "utf\u002D8"); // Not a /pattern/.
    for (const [, title] of text.matchAll(/^"([^"/]+)"\/$/gmu)) {
      Shelf.#count++;
      yield `${title}: ${rest.default / 2 / limit} of ${{ a: `$${0x1F}` }.a}\``;
    }
  }
}

/* Two
   lines. */
let größe = new Shelf()?.size ?? .5e-3, \u{61}b = größe ?.5 : 0b11 >>> 1;
größe /= (ab) / 2;

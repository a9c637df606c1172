/** Writes the parts of either spec in one vocabulary, so that what a rename alone has touched comes out equal. */
import { renameIn, typeText } from '../../spec/expression/compile.ts';
import { renameField } from '../../spec/expression/rename.ts';
import type { Rename, Renaming } from '../../spec/renaming.ts';
import type { Operation, Type } from '../../spec/spec.ts';

export class Canonical {
  readonly #renames: (Rename & { stand: string })[];
  readonly #stands: Map<string, string>;

  /** The new side takes the inverse of the old side's renaming, which lists the same things in the same order. */
  constructor(renaming: Renaming) {
    const renames = renaming.list.map((rename, index) => ({ ...rename, stand: `renamed__${index}__` }));
    // A member is found through its enum's name, so it goes before the enum is renamed.
    this.#renames = renames.sort((a, b) => Number(b.kind === 'member') - Number(a.kind === 'member'));
    this.#stands = new Map(renames.map(({ kind, owner = '', from, stand }) => [`${kind}/${owner}/${from}`, stand]));
  }

  name(kind: Rename['kind'], name: string, owner = ''): string {
    return this.#stands.get(`${kind}/${owner}/${name}`) ?? name;
  }

  type(type: Type): string {
    const field = (word: string) =>
      this.#renames.find(({ kind, from, to }) => kind === 'field' && (from === word || to === word))?.stand ?? word;
    return typeText(type).replace(/(\w+)(:?)/g, (_, word, colon) =>
      colon ? `${field(word)}:` : this.name('type', word),
    );
  }

  /** Layout and the style of quotes make no difference. */
  code(text: string, operation?: Operation): string {
    let code = text;
    for (const { kind, owner, from, to: other, stand: to } of this.#renames) {
      // A record of the model may keep a field's name, on either side, when the struct's changes.
      if (kind === 'field' && !this.#stands.has(`field/${owner}/${other}`)) code = renameField(code, other, to);
      if (!code.includes(from)) continue;
      if (kind === 'type') code = renameIn(code, { from, to });
      else if (kind === 'member') code = renameIn(code, { from, to, of: owner });
      else if (kind === 'field') code = renameField(code, from, to);
      else if (kind === 'error') code = renameIn(code, { from, to, of: 'Error' });
      else if (kind === 'parameter' && operation && owner === operation.name) {
        if (operation.inputs.some(({ name }) => name === from)) code = renameIn(code, { from, to, variable: true });
        code = renameIn(code, { from, to, of: 'out' });
      }
    }
    const tokens = code.match(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|\w+|\S/gs) ?? [];
    const spaced = tokens.map((token) => token.replace(/^'(.*)'$/s, '"$1"')).join(' ');
    return spaced.replace(/([{,] )(\w+) : \2(?= [,}])/g, '$1$2');
  }
}

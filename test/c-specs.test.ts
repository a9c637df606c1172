import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, plumbline, scratch } from './tools.ts';

function run(files, args, calls = 2000) {
  const cwd = scratch(files);
  plumbline(['run', ...args, '--seed', '1', '--calls', String(calls), '--workers', '1', '--out', 'out'], { cwd });
  const { targets } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  return targets.map(({ verdict, findings }) => [verdict, ...findings.map(({ requirement }) => requirement).sort()]);
}

const HEAD = 'format: 1\nname: t\nversion: "1"\n';

it('LMDB conforms to its spec', (context) => {
  needs(context, 'liblmdb-dev');
  expect(run({}, ['lmdb', '--lib', 'liblmdb.so.0'], 10_000)).toEqual([['conforms']]);
});

it('zlib keeps its spec, but for the bound that is too small before version 1.3', (context) => {
  needs(context, 'zlib1g-dev');
  const [[verdict, ...broken]] = run({}, ['zlib', '--lib', 'libz.so.1'], 6000);
  expect(broken.filter((id) => !id.startsWith('deflateBound'))).toEqual([]);
  expect(verdict).toBe(broken.length > 0 ? 'fails' : 'conforms');
});

it('a law holds one call to an earlier one', () => {
  const codec = (decode) => `export const encode = (text) => [...text].reverse().join('') + '!';
    export const decode = (code) => { ${decode} return [...code.slice(0, -1)].reverse().join(''); };`;
  const files = {
    'spec.yaml': `${HEAD}errors: { BAD: 1 }
operations:
  encode: { in: { text: string }, out: { code: string }, cases: [{ id: encode, level: must, says: It encodes. }] }
  decode:
    in: { code: string }
    out: { text: string }
    cases:
      - { id: back, level: must, says: It comes back., after: encode, with: { code: earlier.out.code },
          when: len(earlier.text) > 0, returns: { text: earlier.text } }
      - { id: decode, level: must, says: It returns., mayFail: any }`,
    'sound.mjs': codec(`if (code.length < 2) throw { code: 'BAD' };`),
    'wrong.mjs': codec(`if (code.length > 6) return '';`),
    'refuses.mjs': codec(`if (code.length === 4) throw { code: 'BAD' };`),
  };
  const modules = ['sound', 'wrong', 'refuses'].flatMap((name) => ['--module', `${name}.mjs`]);
  expect(run(files, ['spec.yaml', ...modules])).toEqual([['conforms'], ['fails', 'back'], ['fails', 'back']]);
});

it.each(['', 'instance: Table', 'instance: Pool'])('a handle is not used after its owner has gone (%s)', (instance) => {
  const takes = (type) => (instance.endsWith(type) ? [] : [`${type.toLowerCase()}: ${type}`]);
  const operation = (name, types, rest, out = '') =>
    `  ${name}: { in: { ${types.flatMap(takes).join()} }, out: { ${out} }, ${types.some((type) => instance.endsWith(type)) ? '' : 'static: true, '}` +
    `cases: [{ id: ${name}, level: must, says: It works., ${rest} }] }`;
  const within = instance.endsWith('Pool') ? ['Pool'] : [];
  const inTable = instance.endsWith('Table') ? ['Table'] : within;
  const spec = `${HEAD}${instance}
handles: { Pool: {}, Table: { belongsTo: Pool }, Row: { belongsTo: Table } }
operations:
${[
  operation('pool', [], 'creates: made', 'made: Pool'),
  operation('table', ['Pool'], 'creates: made', 'made: Table'),
  operation('row', [...within, 'Table'], 'creates: made', 'made: Row'),
  operation('next', [...inTable, 'Row'], 'creates: made', 'made: Row'),
  operation('dropTable', [...within, 'Table'], 'destroys: table'),
  operation('dropPool', ['Pool'], 'destroys: pool'),
].join('\n')}`;
  const module = `const alive = (it) => { for (let at = it; at; at = at.owner) if (at.gone) throw new Error('used after its end'); return it; };
    export const pool = () => ({});
    export const table = (...args) => ({ owner: alive(args.at(-1)) });
    export const row = table;
    export const next = (...args) => ({ owner: alive(args.at(-1)).owner });
    export const dropTable = (...args) => { alive(args.at(-1)).gone = true; };
    export const dropPool = dropTable;`;
  expect(run({ 'spec.yaml': spec, 'm.mjs': module }, ['spec.yaml', '--module', 'm.mjs'])).toEqual([['conforms']]);
});

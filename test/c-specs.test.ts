import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, plumbline, scratch } from './tools.ts';

function targetsOf(files, args, calls = 2000) {
  const cwd = scratch(files);
  plumbline(['run', ...args, '--seed', '1', '--calls', String(calls), '--workers', '1', '--out', 'out'], { cwd });
  return JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).targets;
}

function run(files, args) {
  const targets = targetsOf(files, args);
  return targets.map(({ verdict, findings }) => [verdict, ...findings.map(({ requirement }) => requirement).sort()]);
}

const HEAD = 'format: 1\nname: t\nversion: "1"\n';

// Before version 1.3, zlib's deflateBound can be too small.
it.for([
  ['lmdb', 'liblmdb.so.0', 'liblmdb-dev'],
  ['zlib', 'libz.so.1', 'zlib1g-dev'],
])('a short run of %s bears most of the spec out on the real library', ([spec, library, tool], context) => {
  needs(context, tool);
  const [{ findings, requirements }] = targetsOf({}, [spec, '--lib', library], 6000);
  expect(findings.filter(({ requirement }) => !requirement.startsWith('deflateBound'))).toEqual([]);
  expect(Object.values(requirements).filter(({ status }) => status === 'pass').length).toBeGreaterThan(28);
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

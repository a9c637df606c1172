import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { expect, it } from 'vitest';
import { root, scratch } from '../../test/tools.ts';
import { interfaceOf } from '../spec/environment.ts';
import { loadSpec, specFromText } from '../spec/load.ts';
import { Refusal } from '../targets/driver.ts';
import { loadClient } from './client.ts';
import { emitTypeScript } from './typescript.ts';

const zoo = specFromText(`
format: 1
name: zoo
version: "1"
unsupported: LATER
errors: { Trouble: {}, NO_FOOD: { extends: [Trouble] }, LATER: 7 }
handles: { Pet: {}, Cat: { extends: [Pet] }, Client: {} }
enums: { Mood: [CALM, CROSS], Object: [new] }
structs: { Visit: { fields: { pet: Pet, notes: List<string?> } } }
operations:
  adopt: { out: { cat: Cat } }
  visit: { in: { pet: Pet, default: long }, out: { visit: Visit, mood: Mood } }
  new: { optional: true, in: { class: bytes, this: Client }, deprecated: Gone. }
`);

const HOSTILE = '*/ globalThis.escaped = 1; /* \' " ` \\ \n\u2028 @ts-nocheck */';
const poison = (items) => items.map((item) => ({ ...item, name: item.name + HOSTILE, doc: HOSTILE, extends: [] }));
const hostile = {
  ...zoo,
  name: `../${HOSTILE}`,
  version: HOSTILE,
  unsupported: HOSTILE,
  errors: poison(zoo.errors),
  handles: poison(zoo.handles),
  structs: [],
  enums: poison(zoo.enums).map((each) => ({
    ...each,
    members: [...poison(each.members), { name: '__proto__', value: 9 }],
  })),
  operations: poison(zoo.operations.slice(0, 1)).map((operation) => {
    const parameters = poison([{ name: 'a' }, { name: 'b' }]).map((each) => ({
      ...each,
      type: { kind: 'scalar', name: 'int' },
    }));
    return { ...operation, inputs: parameters, outputs: parameters, deprecated: HOSTILE };
  }),
};

const USE = `
import { type Cat, type Client_, createClient, driverOf, type Implementation, Mood, NoFoodError, type Pet } from './zoo.js';
const own: Implementation<{ Pet: string; Cat: string; Client: number }> = {
  adopt: async () => 'Tom',
  visit(pet, grams) {
    if (grams === 0n) throw new NoFoodError(pet.toUpperCase());
    return { visit: { pet, notes: [null] }, mood: Mood.CALM };
  },
};
const client = createClient(driverOf(own));
export const pet: Pet = client.visit(client.adopt(), 1n).visit.pet;
export const narrows: Pet extends Cat ? true : false = false;
export const mixes: Cat extends Client_ ? true : false = false;
`;

function written(specs, others = {}) {
  const files = specs.flatMap(emitTypeScript).map(({ path, text }) => [path, text]);
  return scratch({ ...Object.fromEntries(files), ...others });
}

const load = (spec) => createJiti(import.meta.url).import(join(written([spec]), emitTypeScript(spec)[0].path));

it('passes a strict type check, for every bundled spec and for awkward names', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    types: [],
    target: 'es2022',
    noUnusedLocals: true,
    noImplicitOverride: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    erasableSyntaxOnly: true,
  };
  const empty = { ...zoo, name: 'empty', errors: [], handles: [], enums: [], structs: [], operations: [] };
  const bundled = ['imesh', 'sidl-array', 'sidl-object', 'multiarray', 'expiring-cache', 'mutex', 'emitter'].map(
    (name) => interfaceOf(loadSpec(name)),
  );
  const folder = written([zoo, hostile, empty, ...bundled], {
    'use.ts': USE,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const { status, stdout } = spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

it('tells errors apart by their code, subtypes and the refusals of drivers included', async () => {
  const { NoFoodError, TroubleError, SpecError, UnsupportedError } = await load(zoo);
  expect(new NoFoodError()).toMatchObject({ name: 'NoFoodError', code: 'NO_FOOD', message: 'NO_FOOD' });
  const kinds = (thrown) =>
    [NoFoodError, TroubleError, UnsupportedError, SpecError].map((type) => thrown instanceof type);
  expect(kinds(new Refusal('NO_FOOD'))).toEqual([true, true, false, true]);
  expect(kinds(new TroubleError())).toEqual([false, true, false, true]);
  expect(kinds(new Refusal('LATER'))).toEqual([false, false, true, true]);
  expect(kinds(null)).toEqual([false, false, false, false]);
});

it('has a client for each of sync and async, and a missing operation is unsupported', async () => {
  const { createClient, createAsyncClient, driverOf } = await load(zoo);
  const driver = driverOf({
    cat: 'Tom',
    adopt() {
      return this.cat;
    },
  });
  expect(createClient(driver).adopt()).toBe('Tom');
  await expect(createAsyncClient(driver).adopt()).resolves.toBe('Tom');
  await expect(createAsyncClient(driver).visit()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
});

it("gives the engine the driver's own functions", () => {
  const adopt = () => 'Tom';
  const client = loadClient(zoo, { bind: (name) => (name === 'adopt' ? adopt : undefined) });
  expect([client.adopt, client.visit, client.toString]).toEqual([adopt, undefined, undefined]);
});

it('lets no text of a spec become code or a path', async () => {
  const name = `adopt${HOSTILE}`;
  expect(emitTypeScript(hostile)[0].path).toMatch(/^\w[\w-]*\.ts$/);
  expect((await load(hostile)).operations).toEqual([name]);
  expect(Object.keys(loadClient(hostile, { bind: () => undefined }))).toEqual([name]);
  expect(globalThis.escaped).toBeUndefined();
});

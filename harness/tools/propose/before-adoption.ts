/** A spec that has adopted a proposal, under the names that it had before. Programs and bridges still need those. */
import { parse } from 'yaml';
import { disk } from '../../spec/files/store.ts';
import { type Named, namedThings } from '../../spec/former-names.ts';
import { loadAnew, specOf } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';

function pathOf(spec: Spec, { kind, owner, name }: Named): string {
  if (kind === 'member') return `enums/${owner}/members/${name}`;
  if (kind === 'field') return `structs/${owner}/fields/${name}`;
  if (kind !== 'type') return `${kind}s/${name}`;
  const section = (['handles', 'enums'] as const).find((each) => spec[each].some((type) => type.name === name));
  return `${section ?? 'structs'}/${name}`;
}

/**
 * `main` is the file of `spec`. What has one of the names that the proposals gave gets back the name before it.
 * Without `reused`, only if nothing has that name now.
 */
export function beforeAdoption(spec: Spec, main: string, proposals: string[], { reused = true } = {}): Spec {
  const given = proposals.flatMap((file) =>
    ((parse(disk.read(file)).changes ?? []) as { rename?: Record<string, string> }[]).flatMap(({ rename = {} }) =>
      Object.entries(rename).map(([path, to]) => ({ from: path.replace(/.*\//, ''), to })),
    ),
  );
  const things = namedThings(spec);
  const moves = things.flatMap((thing) => {
    const names = [...thing.formerly, thing.name];
    const isGiven = (from: string, index: number) =>
      given.some((it) => it.to === names[index + 1] && (it.from === from || it.from.includes('*')));
    const first = names.find(isGiven);
    return first === undefined || thing.kind === 'parameter' ? [] : [{ thing, first }];
  });
  const renames = moves.flatMap(({ thing, first }) => {
    const holder = things.find(
      ({ kind, owner, name }) => kind === thing.kind && owner === thing.owner && name === first,
    );
    return !holder || (reused && moves.some((move) => move.thing === holder)) ? [[pathOf(spec, thing), first]] : [];
  });
  const path = `${main}.before.yaml`;
  const text = JSON.stringify({ format: 1, base: main, changes: [{ rename: Object.fromEntries(renames) }] });
  const store = { ...disk, read: (file: string) => (file === path ? text : disk.read(file)) };
  return specOf(loadAnew({ store, path }));
}

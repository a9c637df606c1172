import { shownSpot } from '../../text/diagnostics.ts';
import { placeOf, type Spot } from '../../text/source.ts';
import { child, entriesOf, spotOf, type Tree, textOf, valuesOf } from '../../text/tree.ts';
import { checksOf, standaloneChecks } from '../files/sections.ts';
import type { Citation } from '../schema.ts';
import type { Requirement } from '../spec.ts';
import { type Context, listOf } from './context.ts';

interface Use {
  at: Spot;
  /** Of the operation that it is in. */
  group: string | undefined;
  optional: boolean;
}

/** Gathers declarations and citations in any order, and matches them up at the end. */
export class Requirements {
  readonly #context: Context;
  readonly #declared = new Map<string, { at: Spot; data: Citation & Pick<Requirement, 'level' | 'says'> }>();
  readonly #uses = new Map<string, Use[]>();

  constructor(context: Context) {
    this.#context = context;
    for (const { name, at, data } of context.entries('requirements')) this.#declared.set(name, { at, data });
  }

  /** Takes anything that may have an `id`, and gives the id. */
  note(data: Citation, tree: Tree, group?: string): string | undefined {
    const { diagnostics } = this.#context;
    const { id, level, says } = data;
    const at = spotOf(tree, ['id']);
    const declares = [level, says, data.source, data.group, data.formerly].some((value) => value !== undefined);
    if (id === undefined) {
      if (declares || data.optional) diagnostics.report(tree.at, 'missing-key', 'id');
      return undefined;
    }
    const uses = this.#uses.get(id) ?? [];
    uses.push({ at, group, optional: data.optional ?? false });
    this.#uses.set(id, uses);
    if (!declares) return id;

    const first = this.#declared.get(id);
    if (level === undefined || says === undefined) {
      const lacking = (['level', 'says'] as const).filter((key) => data[key] === undefined);
      diagnostics.report(at, 'incomplete-requirement', id, lacking);
    } else if (!first) this.#declared.set(id, { at, data: { ...data, level, says, group: data.group ?? group } });
    else {
      // Every row of a template declares its requirements again.
      const again = shownSpot(first.at) === shownSpot(at) && first.data.says === says && first.data.level === level;
      if (!again) diagnostics.report(at, 'duplicate-name', 'requirement', id, shownSpot(first.at));
    }
    return id;
  }

  finish(defaultSource: string): Requirement[] {
    const { diagnostics, tree } = this.#context;
    // What a malformed entry declares or cites is in the tree alone.
    const checks = [...valuesOf(child(tree, 'operations')).flatMap(checksOf), ...standaloneChecks(tree)];
    const ids = (trees: Tree[]) => trees.map((check) => textOf(child(check, 'id')));
    const cited = new Set(ids(checks));
    const written = new Set([
      ...entriesOf(child(tree, 'requirements')).map(([id]) => id),
      ...ids(checks.filter((check) => child(check, 'says') ?? child(check, 'level'))),
    ]);
    for (const [id, uses] of this.#uses) {
      if (written.has(id)) continue;
      for (const { at } of uses) diagnostics.report(at, 'unknown-name', 'requirement', id, this.#declared.keys());
    }
    return [...this.#declared].map(([id, { at, data }]) => {
      if (!cited.has(id)) diagnostics.report(at, 'unused-requirement', id);
      const uses = this.#uses.get(id) ?? [];
      const groups = [...new Set(uses.map(({ group }) => group))];
      return {
        id,
        level: data.level,
        says: data.says.trim(),
        source: data.source ?? defaultSource,
        group: data.group ?? (groups.length === 1 ? groups[0] : undefined) ?? id.replace(/\..*/, ''),
        optional: data.optional === true || uses.some(({ optional }) => optional),
        ...(data.formerly && { formerly: listOf(data.formerly) }),
        place: placeOf(at),
      };
    });
  }
}

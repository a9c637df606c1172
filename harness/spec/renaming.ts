/** What a series of renames comes to: for each thing, its first name and its last. */
import type { Spec } from './spec.ts';

export interface Rename {
  kind: 'operation' | 'parameter' | 'type' | 'member' | 'field' | 'error' | 'requirement';
  /** A parameter's operation, a member's enum or a field's struct, by its name before the rename. */
  owner?: string;
  from: string;
  to: string;
  /** A proposal made it, not a version. */
  proposed?: boolean;
}

export class Renaming {
  /** Owners go by their first names. */
  readonly list: readonly Rename[];
  readonly #newNames: Map<string, string>;

  constructor(list: readonly Rename[]) {
    this.list = list.filter(({ from, to }) => from !== to);
    this.#newNames = new Map(this.list.map(({ kind, owner = '', from, to }) => [`${kind}/${owner}/${from}`, to]));
  }

  static ofSteps(steps: readonly (readonly Rename[])[]): Renaming {
    return steps.reduce((sofar: Renaming, step) => sofar.#followedBy(step), new Renaming([]));
  }

  /** The renames that lead from one spec to the other, whichever of them is written as changes to which. */
  static between({ renames: old = [] }: Spec, { renames: next = [] }: Spec): Renaming {
    const differs = old.findIndex((step, index) => JSON.stringify(step) !== JSON.stringify(next[index]));
    const shared = differs < 0 ? old.length : differs;
    return Renaming.ofSteps([Renaming.ofSteps(old.slice(shared)).inverse().list, ...next.slice(shared)]);
  }

  /** The renames of proposals, which suites and baselines do not know of yet. */
  static proposed({ renames = [] }: Spec): Renaming {
    return Renaming.ofSteps(renames.map((step) => step.filter(({ proposed }) => proposed)));
  }

  newName(kind: Rename['kind'], name: string, owner = ''): string {
    return this.#newNames.get(`${kind}/${owner}/${name}`) ?? name;
  }

  /** Old names to new ones. */
  of(kind: Rename['kind'], owner?: string): Record<string, string> {
    const wanted = this.list.filter((rename) => rename.kind === kind && rename.owner === owner);
    return Object.fromEntries(wanted.map(({ from, to }) => [from, to]));
  }

  inverse(): Renaming {
    return new Renaming(
      this.list.map(({ kind, owner, from, to }) => ({
        kind,
        ...(owner && { owner: this.newName(ownerKind(kind), owner) }),
        from: to,
        to: from,
      })),
    );
  }

  #followedBy(step: readonly Rename[]): Renaming {
    const back = this.inverse();
    const later = step.map(({ kind, owner, from, to }) => ({
      kind,
      ...(owner && { owner: back.newName(ownerKind(kind), owner) }),
      from: back.newName(kind, from, owner),
      to,
    }));
    const replaced = (a: Rename) => later.some((b) => a.kind === b.kind && a.owner === b.owner && a.from === b.from);
    return new Renaming([...this.list.filter((rename) => !replaced(rename)), ...later]);
  }
}

function ownerKind(kind: Rename['kind']): Rename['kind'] {
  return kind === 'parameter' ? 'operation' : 'type';
}

/** The cases that a run can aim at, linked by the variables that one writes and another needs or shows. */
import { HandleTypes } from '../../model/handle-types.ts';
import { allCases, type CaseProfile, LIVENESS, overlaps, type Profile, profilesOf } from '../../model/profile.ts';
import type { Call } from '../../model/trace.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { Weighted } from '../random.ts';

/** How often the spec wants the case aimed at. One that ends its sequence wastes the rest of it. */
export function weightOf(spec: Spec, { operation, declared }: CaseProfile): number {
  return (spec.operations[operation] as Operation).weight * declared.weight * (declared.ends ? 0.2 : 1);
}

function remembered<K, V>(make: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.get(key) ?? (known.set(key, make(key)).get(key) as V);
}

const stateIn = (variables: string[]): string[] => variables.filter((it) => it !== LIVENESS);

export class Catalogue {
  /** By operation: whether the run includes it and the target has it. */
  readonly usable: boolean[];
  /** Those of usable operations that may be chosen at all. */
  readonly goals: CaseProfile[];
  readonly constructors: CaseProfile[];
  readonly destructors: CaseProfile[];
  /** Of the rest, without misuses: all, and those after which a sequence can go on. */
  readonly ordinary: CaseProfile[];
  readonly changes: CaseProfile[];
  readonly queries: CaseProfile[];
  /** What the spec's `always` writes. */
  readonly recorded: string[];
  private readonly spec: Spec;
  private readonly profiles: Profile[];
  private readonly types: HandleTypes;

  constructor(spec: Spec, usable: boolean[]) {
    this.spec = spec;
    this.usable = usable;
    this.profiles = profilesOf(spec);
    this.types = new HandleTypes(spec);
    this.goals = allCases(spec).filter((it) => usable[it.operation] && weightOf(spec, it) > 0);
    const withRole = (...roles: Profile['role'][]): CaseProfile[] =>
      this.goals.filter((it) => !it.declared.misuse && roles.includes(this.profile(it).role));
    this.constructors = withRole('constructor');
    this.destructors = withRole('destructor');
    this.ordinary = withRole('observer', 'mutator');
    const lasting = this.ordinary.filter(({ declared }) => !declared.ends);
    this.changes = lasting.filter(({ writes }) => writes.length > 0);
    this.queries = lasting.filter((it) => this.profile(it).role === 'observer');
    this.recorded = spec.always.map(({ writes }) => writes);
  }

  profile({ operation }: { operation: number }): Profile {
    return this.profiles[operation] as Profile;
  }

  caseOf(call: Pick<Call, 'operation' | 'case'>): CaseProfile | undefined {
    return this.profile(call).cases[call.case];
  }

  /** Those that give a handle of the type: best of all, the ones that need no such handle first. */
  readonly makersOf = remembered((type: number) => {
    const gives = (types: number[]): boolean => types.some((made) => this.types.lineage[made]?.includes(type));
    const candidates = type === this.types.instance ? this.constructors : this.changes;
    return this.weighted(candidates, (it) => {
      const { creates, adopts, takes } = this.profile(it);
      if (type === this.types.instance) return it.writes.length;
      if (it.declared.creates.length > 0 && gives(creates)) return takes.includes(type) ? 0.1 : 1;
      return it.declared.adopts.length > 0 && gives(adopts) ? (takes.length === 0 ? 0.2 : 0.03) : 0;
    });
  });

  /** A maker mostly gives its object an empty entry for other calls to fill, and a destroyer takes it away. */
  readonly writersOf = remembered((variable: string) => {
    if (this.recorded.includes(variable)) return this.weighted(this.ordinary, (it) => (it.declared.fails ? 1 : 0));
    const writers = [...this.changes, ...this.constructors].filter(({ writes }) => writes.includes(variable));
    const fills = (it: CaseProfile): boolean => variable === LIVENESS || !it.writes.includes(LIVENESS);
    const share = (it: CaseProfile): number => (fills(it) ? 1 : it.declared.destroys.length > 0 ? 0.1 : 0.2);
    return this.weighted(writers, (it) => share(it) / Math.max(1, stateIn(it.writes).length));
  });

  /** Queries get much the same chances, however many cases they have, as any of them may be the faulty one. */
  readonly witnessesOf = remembered((variable: string) => {
    const showing = this.ordinary.filter(({ shows, declared }) => shows.includes(variable) && !declared.ends);
    return this.weighted(showing, (it) => {
      const { outputs, observer } = this.spec.operations[it.operation] as Operation;
      // A list says more than a count or a flag does, and a change that answers spoils what it shows.
      const detail = !observer
        ? 0.03 * (1 + 4 * outputs.length)
        : outputs.some(({ type }) => type.kind === 'list')
          ? 2
          : 1;
      return detail / Math.sqrt(it.shows.length * showing.filter(({ operation }) => operation === it.operation).length);
    });
  });

  /** What to look at after a call in this case: what it writes or, if that is nothing, what it should have left alone. */
  readonly affectedBy = remembered((goal: CaseProfile) => {
    const { role, cases } = this.profile(goal);
    const written = goal.writes.length > 0 || role === 'observer' ? goal.writes : cases.flatMap(({ writes }) => writes);
    const variables = stateIn(written).length > 0 ? stateIn(written) : written;
    return new Weighted([...new Set(variables)], (it) => Math.sqrt(this.witnessesOf(it).items.length));
  });

  /** The variables to build up for it. One that concerns few operations matters more to them. */
  readonly mattersTo = remembered((goal: CaseProfile) => {
    const central = [...goal.shows, ...this.affectedBy(goal).items];
    return new Weighted(stateIn([...new Set([...goal.needs, ...central, ...goal.uses])]), (variable) => {
      if (this.witnessesOf(variable).items.length === 0 && !goal.needs.includes(variable)) return 0;
      return (central.includes(variable) ? 3 : 1) / Math.sqrt(Math.max(6, this.usersOf(variable)));
    });
  });

  /** The changes that can follow on the same handles. Those that depend on what it did count for more. */
  readonly sequelsOf = remembered((goal: CaseProfile) => {
    const { takes, creates } = this.profile(goal);
    const [types, affected] = [[...takes, ...creates], stateIn(goal.writes)];
    return this.weighted(this.ordinary, (next) => {
      const own = this.profile(next);
      const alike = own.takes.length > 0 && own.takes.every((type) => types.includes(type));
      const kinship = (overlaps([...next.needs, ...next.uses], affected) ? 2 : 0) + (alike ? 1 : 0);
      return own.role === 'observer' ? 0 : kinship * (next.declared.destroys.length > 0 ? 0.3 : 1);
    });
  });

  private readonly usersOf = remembered((variable: string) => {
    const users = this.ordinary.filter((it) =>
      [it.needs, it.shows, it.uses, it.writes].some((all) => all.includes(variable)),
    );
    return new Set(users.map(({ operation }) => operation)).size;
  });

  private weighted(goals: CaseProfile[], factor: (goal: CaseProfile) => number): Weighted<CaseProfile> {
    return new Weighted(goals, (goal) => factor(goal) * weightOf(this.spec, goal));
  }
}

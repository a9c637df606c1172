/** The operations that a run may choose, and which of them belong together. */
import { overlaps, type Profile } from '../../model/profile.ts';
import type { Program } from '../../model/program.ts';

export class Catalogue {
  /** Without the instance's constructors and destructors. */
  readonly ordinary: number[];
  readonly constructors: number[];
  readonly destructors: number[];
  readonly observers: number[];
  /** By handle type: the operations that create one or, failing that, those that can hand one out. */
  readonly creators: number[][] = [];
  readonly finders: number[][] = [];
  /** By handle type: its creators that need no handle of that type, if it has such. */
  readonly starters: number[][] = [];
  private readonly profiles: Profile[];
  private readonly related: (number[] | undefined)[] = [];

  constructor(program: Program, lineage: number[][], included: boolean[]) {
    this.profiles = program.profiles;
    const usable = program.spec.operations.flatMap((operation, index) =>
      included[index] && program.present[index] && operation.cases.length > 0 ? [index] : [],
    );
    const withRole = (...roles: Profile['role'][]): number[] =>
      usable.filter((it) => roles.includes(this.profile(it).role));
    this.ordinary = withRole('observer', 'mutator');
    this.constructors = withRole('constructor');
    this.destructors = withRole('destructor');
    this.observers = withRole('observer');
    for (const type of lineage.keys()) {
      const giving = (types: number[]): boolean => types.some((made) => lineage[made]?.includes(type));
      const creators = this.ordinary.filter((it) => giving(this.profile(it).creates));
      const finders = this.ordinary.filter((it) => giving(this.profile(it).adopts));
      this.creators.push(creators.length > 0 ? creators : finders);
      this.finders.push(finders);
      const makers = this.creators[type] as number[];
      const starters = makers.filter((it) => !this.profile(it).takes.includes(type));
      this.starters.push(starters.length > 0 ? starters : makers);
    }
  }

  profile(operation: number): Profile {
    return this.profiles[operation] as Profile;
  }

  /** Those that write what it reads, or read what it writes, on the same kinds of handle. */
  relatives(operation: number): number[] {
    const own = this.profile(operation);
    const types = new Set(own.touches);
    this.related[operation] ??= this.ordinary.filter((index) => {
      const other = this.profile(index);
      if (types.size > 0 && other.touches.length > 0 && !overlaps(other.touches, types)) return false;
      return index !== operation && (overlaps(other.writes, own.reads) || overlaps(other.reads, own.writes));
    });
    return this.related[operation];
  }
}

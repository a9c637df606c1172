/** Finds the pointers that are handles, and the functions that make and destroy them. */
import { aliasesOf, type CFunction, type DeclaredType, pointee, type Struct } from './declarations.ts';
import { verbs, wordsOf } from './vocabulary.ts';

export interface Handle {
  name: string;
  struct?: Struct;
  /** The integer that it is, if it is no pointer. */
  integer?: DeclaredType;
  /** The caller provides the struct, and a function initialises it. */
  callersOwn: boolean;
  hasDestructor: boolean;
  hasInit?: boolean;
  /** One function makes it, and another opens it. */
  needsOpening?: boolean;
}

const GENERIC = /pointer|ptr|void|int|size|long|short|len|off|bool|char|byte/i;

/** What tells a type apart if it is a handle: its struct, or a typedef that is more than another name for a C type. */
function keyOf(type: DeclaredType | undefined): Struct | string | undefined {
  const target = type?.kind === 'pointer' ? type.to : undefined;
  if (target?.kind === 'struct') return target.declared;
  if (!type || (target?.kind !== 'void' && type.kind !== 'integer')) return undefined;
  const name = [...aliasesOf(type), ...(target ? aliasesOf(target) : [])].at(0);
  return name === undefined || GENERIC.test(name.replace(/_t$/, '').slice(-8)) ? undefined : name;
}

const nounOf = ({ name }: Handle) => wordsOf(name).findLast((word) => word !== 't' && word !== 's');

/** Whether a function's name speaks of the type, as `db_cursor_close` does of `DB_cursor`. */
function mentions({ name }: CFunction, handle: Handle): boolean {
  const last = nounOf(handle);
  return last !== undefined && name.toLowerCase().includes(last);
}

export class Handles {
  readonly #byKey = new Map<Struct | string, Handle>();

  /** The structs of the caller's that no function initialises. */
  readonly zeroed: Handle[] = [];

  constructor(functions: CFunction[]) {
    const add = (type: DeclaredType, callersOwn: boolean) => {
      const key = keyOf(type);
      if (key === undefined || this.#byKey.has(key)) return;
      const known = typeof key === 'string' ? { name: key } : { name: key.name, struct: key };
      this.#byKey.set(key, {
        ...known,
        integer: type.kind === 'integer' ? type : undefined,
        callersOwn,
        hasDestructor: false,
      });
    };
    const destroyed = new Set(
      functions
        .filter(({ name }) => verbs.destroys(name))
        .flatMap(({ parameters }) => parameters.map(({ type }) => keyOf(type))),
    );
    for (const { name, returns, parameters } of functions) {
      for (const type of [returns, ...parameters.flatMap((each) => pointee(each.type) ?? [])]) {
        if (type.kind === 'pointer' ? !type.to.constant : verbs.makes(name) && destroyed.has(keyOf(type)))
          add(type, false);
      }
      for (const { type } of [{ type: returns }, ...parameters]) {
        if (type.kind === 'pointer' && type.to.kind === 'struct' && type.to.declared.bytes === undefined)
          add(type, false);
      }
    }
    for (const { name, parameters } of functions) {
      const first = parameters[0]?.type;
      if (first?.kind === 'pointer' && first.to.kind === 'struct' && !first.to.constant) {
        if (verbs.initialises(name) || verbs.starts(name)) add(first, true);
        const handle = this.of(first);
        if (handle && verbs.initialises(name)) handle.hasInit = true;
      }
    }
    // A struct that has a destructor and no initialiser starts as zeros.
    for (const { name, parameters } of functions) {
      const [only, another] = parameters.map(({ type }) => type);
      const struct = only?.kind === 'pointer' && only.to.kind === 'struct' ? only.to.declared : undefined;
      if (
        !only ||
        another ||
        !struct?.bytes ||
        this.has(struct) ||
        !verbs.destroys(name) ||
        verbs.gets(name) ||
        wordsOf(name).includes('free')
      )
        continue;
      add(only, true);
      this.zeroed.push(this.of(only) as Handle);
    }
    for (const each of functions) {
      const handle = this.of(each.parameters[this.destroyedBy(each)]?.type);
      if (handle) handle.hasDestructor = true;
      const opened = this.opens(each) && this.of(each.parameters[0]?.type);
      if (opened) opened.needsOpening = true;
    }
  }

  of(type: DeclaredType | undefined): Handle | undefined {
    return this.#byKey.get(keyOf(type) ?? '');
  }

  has(struct: Struct): boolean {
    return this.#byKey.has(struct);
  }

  /** The index of the parameter that the function destroys, or -1. A wrong yes only leaks, so this leans to yes. */
  destroyedBy(subject: CFunction): number {
    const { name, parameters, returns } = subject;
    if (!verbs.destroys(name) || verbs.gets(name) || this.of(returns)) return -1;
    const handles = parameters.map(({ type }) => this.of(type));
    const only = handles.filter(Boolean).length === 1;
    const removesPart = wordsOf(name).some((word) => word.startsWith('del')) && parameters.length > 1;
    return removesPart ? -1 : handles.findLastIndex((handle) => handle && (only || mentions(subject, handle)));
  }

  /** Whether the function opens the handle that it is given, as `db_open(db, path)` does. */
  opens(subject: CFunction): boolean {
    const { name, parameters, returns } = subject;
    const handle = this.of(parameters[0]?.type);
    const gives = [returns, ...parameters.map(({ type }) => pointee(type))].some((type) => this.of(type));
    const hasStatus =
      returns.kind === 'void' ||
      (returns.kind === 'integer' && returns.signed && !/bool/i.test(aliasesOf(returns).join()));
    if (!handle || handle.callersOwn || gives || !hasStatus) return false;
    return wordsOf(name).slice(-2).join() === `${nounOf(handle)},open`;
  }

  /** The index of the parameter that is the caller's struct to initialise, or -1. */
  initialisedBy({ name, parameters }: CFunction): number {
    const [first, second] = parameters.map(({ type }) => this.of(type));
    if (!first?.callersOwn || pointee(parameters[0]?.type)?.constant) return -1;
    const initialises = first.hasInit ? verbs.initialises : verbs.starts;
    return (initialises(name) && !verbs.destroys(name)) || (verbs.copies(name) && first === second) ? 0 : -1;
  }

  /**
   * What a handle that the function gives is to the caller. One that is `lent` has a life that the header does not tell,
   * and one that `replaces` an input may have taken its place, as the new head of a list does.
   */
  gift({ name, parameters }: CFunction, handle: Handle): 'new' | 'replaces' | 'lent' {
    const taken = parameters.map(({ type }) => this.of(type)).filter(Boolean);
    if (verbs.gets(name)) return taken.length === 0 && !handle.hasDestructor ? 'new' : 'lent';
    if (verbs.makes(name) || taken.length === 0) return 'new';
    if (taken.includes(handle)) return 'replaces';
    // As in `cursor_table(cursor)`, which names what the argument belongs to.
    if (parameters.length === 1 && wordsOf(name).at(-1) === nounOf(handle)) return 'lent';
    return handle.hasDestructor ? 'new' : 'lent';
  }
}

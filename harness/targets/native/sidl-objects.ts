/** What a caller of Babel's C binding has to do around a call: cast objects, and take in exceptions. */
import { cTypeName } from '../../bindings/conventions/c-type.ts';
import { exceptionTypes, RUNTIME } from '../../bindings/conventions/sidl.ts';
import type { Spec } from '../../spec/spec.ts';
import { BoundaryFault, Refusal } from '../driver.ts';
import { base, free, putWide, START } from './arena.ts';
import { takeString } from './collect.ts';
import type { Foreign, Library } from './library.ts';

/** The exception argument of these calls, which no operation's cells overlap. */
const SPARE = START / 2;

export class SidlObjects {
  /** The type as which each object last came back, which is the view that its address is. */
  private readonly types = new Map<unknown, string>();
  private readonly views: { view: number; prefix: string }[] = [];
  private readonly functions = new Map<string, Foreign | undefined>();
  private readonly spec: Spec;
  private readonly library: Library;
  private exceptions?: { error: string; type: string }[];

  constructor(spec: Spec, library: Library) {
    this.spec = spec;
    this.library = library;
  }

  /** Gives undefined when the library lacks the function. */
  private call(symbol: string, result: string, object: number, ...text: string[]): number | undefined {
    if (!this.functions.has(symbol)) {
      this.functions.set(symbol, this.library.declare(symbol, result, ['uint64', ...text.map(() => 'str'), 'uint64']));
    }
    putWide(SPARE, 0);
    return this.functions.get(symbol)?.(object, ...text, base + SPARE);
  }

  received(object: unknown, type: string): void {
    this.types.set(object, type);
  }

  /** The object as this interface. A view that had to be made lasts until `releaseViews`. */
  view(object: number, type: string): number {
    const declared = this.spec.handles.find(({ name }) => name === type);
    if (object === 0 || !declared || (this.types.get(object) ?? type) === type) return object;
    const prefix = cTypeName(this.spec, declared);
    const view = this.call(`${prefix}__cast`, 'uint64', object);
    if (view === undefined) return object;
    if (view === 0) throw new BoundaryFault('mismatch', `could not cast a ${this.types.get(object)} to ${type}`);
    this.views.push({ view, prefix });
    return view;
  }

  releaseViews(): void {
    for (const { view, prefix } of this.views.splice(0)) {
      const own = `${prefix}_deleteRef`;
      this.call(this.library.has(own) ? own : RUNTIME.release, 'void', view);
    }
  }

  private noteOf(exception: number): string {
    // An exception arrives as a plain object, and asking that view for its note would crash.
    const view = this.call(RUNTIME.asException, 'uint64', exception);
    if (!view) return '';
    const note = takeString('the note', this.call(RUNTIME.getNote, 'uint64', view) ?? 0, true, free);
    this.call(RUNTIME.releaseException, 'void', view);
    return note ?? '';
  }

  /** Releases the exception, and gives what to throw for it. */
  refusal(exception: number, general: string | undefined): Refusal | BoundaryFault {
    this.exceptions ??= exceptionTypes(this.spec);
    const match = this.exceptions.find(({ type }) => this.call(RUNTIME.isType, 'int', exception, type));
    const note = this.noteOf(exception);
    this.call(RUNTIME.release, 'void', exception);
    const error = match?.error ?? general;
    if (error) return new Refusal(error, note);
    return new BoundaryFault('mismatch', `threw an exception that is no error of the spec${note && `: ${note}`}`);
  }

  forget(): void {
    this.types.clear();
  }
}

/** The fixed part of the TypeScript glue. A `$` keeps its names apart from those of any spec. */
import type { Spec } from '../../../spec/spec.ts';

interface BaseClass {
  name: string;
  methods: string[];
  code: string;
}

const PLAIN: BaseClass = { name: '$Object', methods: [], code: 'export class $Object {}' };

const SIDL_OBJECT: BaseClass = {
  name: '$Object',
  methods: ['addRef', 'deleteRef', 'isSame', 'isType'],
  code: `/** The garbage collector frees objects, so references need no counting. */
export class $Object {
  readonly $types: string[] = [];
  addRef(): void {}
  deleteRef(): void {}
  isSame(other: unknown): boolean {
    return this === other;
  }
  isType(name: string): boolean {
    return this.$types.includes(name);
  }
}`,
};

const SIDL_EXCEPTION: BaseClass = {
  name: '$Exception',
  methods: [...SIDL_OBJECT.methods, 'getNote', 'setNote', 'getTrace', 'addLine', 'add'],
  code: `export class $Exception extends $Object {
  $note: string | null = null;
  $trace = '';
  getNote(): string | null {
    return this.$note;
  }
  setNote(message: string): void {
    this.$note = message;
  }
  getTrace(): string | null {
    return this.$trace;
  }
  addLine(line: string): void {
    this.$trace += line + '\\n';
  }
  add(file: string, line: number, method: string): void {
    this.addLine('in ' + method + ' at ' + file + ':' + line);
  }
}`,
};

const PODS_OBJECT: BaseClass = {
  name: '$Object',
  methods: ['getVersion', 'destroy'],
  code: `export class $Object {
  getVersion(): number {
    return 1;
  }
  destroy(): void {}
}`,
};

export const BASE_OBJECTS: Record<Spec['convention'], { object: BaseClass; exception?: BaseClass }> = {
  c: { object: PLAIN },
  itaps: { object: PLAIN },
  sidl: { object: SIDL_OBJECT, exception: SIDL_EXCEPTION },
  pods: { object: PODS_OBJECT },
};

export const DISPATCH = `/** An operation that calls a method of its first input. Some classes may have that method under another name. */
function method(name: string, ...renamed: [abstract new () => object, string][]) {
  return (self: object, ...args: unknown[]): unknown => {
    const found = Reflect.get(self, renamed.find(([type]) => self instanceof type)?.[1] ?? name);
    if (typeof found !== 'function') throw new spec.UnsupportedError();
    return found.apply(self, args);
  };
}`;

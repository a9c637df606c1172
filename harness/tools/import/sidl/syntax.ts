/** A SIDL file as it is written. */
import type { Source, Spot } from '../../../text/source.ts';
import type { Doc } from '../doc-comment.ts';

export const PRIMITIVES = 'bool char int long float double fcomplex dcomplex string opaque'.split(' ');

export interface Name {
  text: string;
  at: Spot;
}

export type Term =
  | { kind: 'name' | 'number' | 'string' | 'char'; text: string; at: Spot }
  | { kind: 'complex'; at: Spot }
  | { kind: 'call'; text: string; args: Term[]; at: Spot }
  | { kind: 'unary'; operator: string; operand: Term; at: Spot }
  | { kind: 'binary'; operator: string; left: Term; right: Term; at: Spot };

export interface Clause {
  label?: string;
  /** As it was written, on one line. */
  text: string;
  term: Term;
  at: Spot;
}

export type ElementType = { kind: 'primitive' | 'named'; name: Name };

export type SidlType =
  | ElementType
  | { kind: 'array'; element?: ElementType; rank?: number; order?: string }
  | { kind: 'rarray'; element: ElementType; rank: number; extents: Term[] };

export interface Field {
  name: Name;
  type: SidlType;
}

export interface Argument extends Field {
  mode: 'in' | 'out' | 'inout';
}

export interface Method {
  /** With its overload extension. */
  name: Name;
  doc: Doc;
  modifiers: string[];
  returns?: SidlType;
  args: Argument[];
  throws: Name[];
  /** The interface and the full name of a method that this one stands for under another name. */
  from?: { owner: Name; method: string };
  requires: Clause[];
  ensures: Clause[];
}

export interface Declared {
  name: Name;
  /** Empty outside any package. */
  package: string;
  fullName: string;
  doc: Doc;
  file: SidlFile;
}

export interface ObjectType extends Declared {
  kind: 'class' | 'interface';
  abstract: boolean;
  extends: Name[];
  implements: Name[];
  implementsAll: Name[];
  invariants: Clause[];
  methods: Method[];
}

export type Declaration =
  | ObjectType
  | (Declared & { kind: 'struct'; fields: Field[] })
  | (Declared & { kind: 'enum'; members: { name: Name; value?: number; doc: Doc }[] });

export interface Package {
  name: Name;
  fullName: string;
  /** Its own, or that of the nearest package around it. */
  version?: string;
  doc: Doc;
}

export interface Dependency {
  kind: 'require' | 'import';
  name: Name;
  version?: string;
}

export interface SidlFile {
  source: Source;
  dependencies: Dependency[];
  packages: Package[];
  declarations: Declaration[];
}

export function isObjectType(declaration: Declaration): declaration is ObjectType {
  return declaration.kind === 'class' || declaration.kind === 'interface';
}

export function namesIn(term: Term): Name[] {
  if (term.kind === 'binary') return [...namesIn(term.left), ...namesIn(term.right)];
  if (term.kind === 'unary') return namesIn(term.operand);
  if (term.kind === 'call') return term.args.flatMap(namesIn);
  return term.kind === 'name' ? [term] : [];
}

/** The class, interface, enum or struct that a type names, as itself or as its elements. */
export function namedIn(type: SidlType | undefined): Name | undefined {
  const element = type?.kind === 'array' || type?.kind === 'rarray' ? type.element : type;
  return element?.kind === 'named' ? element.name : undefined;
}

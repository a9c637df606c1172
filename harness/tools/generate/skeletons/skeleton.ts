/** A file that a person completes, and what every language's skeletons have in common. */
import { dirname, relative, resolve, sep } from 'node:path';
import { classesOf, methodName } from '../../../bindings/classes.ts';
import { cIdentifier } from '../../../bindings/conventions/c-type.ts';
import type { GeneratedFile } from '../../../bindings/generated-file.ts';
import { Renaming } from '../../../spec/renaming.ts';
import type { HandleType, Operation, Spec } from '../../../spec/spec.ts';

/** A place for hand-written code. */
export interface Block {
  key: string;
  /** The keys that it had before renames, the latest first. */
  formerly: string[];
  /** Its key without the proposals, if they change it. */
  base?: string;
  indent: string;
  /** What stands there until someone writes something. */
  unfilled: string[];
}

export interface Skeleton {
  /** Relative to the folder of skeletons. */
  path: string;
  /** Where it would be in the other layout, or under its class's earlier names. */
  formerPaths: string[];
  commentMark: '//' | '#';
  /** Generated lines, and blocks. */
  parts: (string | Block)[];
}

export interface Placement {
  out: string;
  skeletonFolder: string;
  layout: 'flat' | 'package';
}

export interface Skeletons {
  skeletons: Skeleton[];
  /** Goes under the output root. */
  glue: GeneratedFile[];
}

const SPECIAL = ['_includes', '_data', '_ctor', '_dtor', '_misc'] as const;

/** The operations that stand outside any class. */
export function freeOperations(spec: Spec): Operation[] {
  const classes = classesOf(spec);
  return spec.operations.filter(({ owner }) => (classes.named(owner)?.kind ?? 'handle') === 'handle');
}

/** The present one first. Without a type, it is the file of the free operations, whose blocks have bare names. */
function fullNames(spec: Spec, type: HandleType | undefined): string[] {
  if (!type) return [''];
  const name = classesOf(spec).fullName(type);
  return [name, ...(type.formerly ?? []).toReversed().map((former) => name.replace(/\w+$/, former))];
}

export function locate(spec: Spec, type: HandleType | undefined, extension: string, { layout }: Placement) {
  const paths = (inFolders: boolean): string[] =>
    fullNames(spec, type).map((name) => {
      const folders = inFolders ? name.split('.').slice(0, -1) : [];
      return [...folders, `${cIdentifier(name || spec.name)}_Impl.${extension}`].join('/');
    });
  const [path = '', ...formerPaths] = new Set([...paths(layout === 'package'), ...paths(layout !== 'package')]);
  return { path, formerPaths };
}

/** The way from one file's folder to another file, with forward slashes. Each is a root and a path below it. */
export function pathBetween(from: [string, string], to: [string, string]): string {
  return relative(dirname(resolve(...from)), resolve(...to))
    .split(sep)
    .join('/');
}

/** An operation's name is often its owner's and its method's, and then the same goes for its earlier names. */
function formerMethods(
  spec: Spec,
  type: HandleType | undefined,
  operation: Operation,
  earlier = ({ formerly }: Operation): string[] => formerly.toReversed(),
): string[] {
  if (!type) return earlier(operation);
  const classes = classesOf(spec);
  return classes.ancestors(type).flatMap((owner) => {
    const declared = classes.own(owner).find((each) => methodName(each) === methodName(operation));
    const prefixes = [owner.name, ...(owner.formerly ?? [])].map((name) => `${name}_`);
    const method = (name: string): string => name.slice(prefixes.find((prefix) => name.startsWith(prefix))?.length);
    return declared ? earlier(declared).map(method) : [];
  });
}

/** The name that something has without the spec's proposals, in a list that is empty if they leave it alone. */
export function unproposed(spec: Spec, kind: 'operation' | 'type', name: string): string[] {
  return Renaming.proposed(spec)
    .list.filter((rename) => rename.kind === kind && rename.to === name)
    .map(({ from }) => from);
}

function baseKey(spec: Spec, type: HandleType | undefined, part: string): string {
  if (!type) return part;
  const [name = type.name] = unproposed(spec, 'type', type.name);
  const full = classesOf(spec).fullName(type);
  return `${name === type.name ? full : full.replace(/\w+$/, name)}.${part}`;
}

/** The block of a method's body, or one of those that every file has. */
export function blockOf(
  spec: Spec,
  type: HandleType | undefined,
  of: Operation | (typeof SPECIAL)[number],
  indent: string,
  unfilled: string[] = [],
): Block {
  const apart = (name: string): string => (SPECIAL.some((special) => special === name) ? `${name}-method` : name);
  const parts =
    typeof of === 'string' ? [of] : [type ? methodName(of) : of.name, ...formerMethods(spec, type, of)].map(apart);
  const keys = fullNames(spec, type).flatMap((name) => parts.map((part) => (name ? `${name}.${part}` : part)));
  const [key = '', ...formerly] = new Set(keys);
  const [method] =
    typeof of === 'string' ? [] : formerMethods(spec, type, of, ({ name }) => unproposed(spec, 'operation', name));
  const base = baseKey(spec, type, method === undefined ? (parts[0] ?? '') : apart(method));
  return { key, formerly, ...(formerly.includes(base) && { base }), indent, unfilled };
}

/** The nearest class above that someone writes. */
export function writtenParent(spec: Spec, type: HandleType): HandleType | undefined {
  const classes = classesOf(spec);
  return classes.chain(type).find((each) => each !== type && !classes.isProvided(each));
}

export function isException(spec: Spec, type: HandleType): boolean {
  const classes = classesOf(spec);
  return classes.ancestors(type).some((each) => classes.fullName(each) === 'sidl.BaseException');
}

/** For an inherited method: the classes that have it under another name. */
export function renamings(spec: Spec, operation: Operation): { type: HandleType; method: string }[] {
  const classes = classesOf(spec);
  const all = classes.written().map((type) => ({ type, method: classes.nameIn(type, operation) }));
  return all.filter(({ method }) => method !== methodName(operation));
}

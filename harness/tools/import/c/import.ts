/** C headers to the draft of a spec. */
import { constants as os } from 'node:os';
import { basename, parse } from 'node:path';
import { InputError } from '../../../text/input-error.ts';
import { limits } from '../../../text/limits.ts';
import { shownPath } from '../../../text/read-text.ts';
import type { Doc } from '../doc-comment.ts';
import { type Draft, type Drafted, guessed, type LeftOut } from '../draft.ts';

import { groupsOf, statusCodesOf } from './constants.ts';
import { pointee } from './declarations.ts';
import { type Handle, Handles } from './handles.ts';
import type { Header } from './header.ts';
import { openedVariable } from './life-cycle.ts';
import { isName } from './names.ts';
import { Obstacle } from './obstacle.ts';
import { draftOperation, draftZeroed, type Drafted as Operation } from './operations.ts';
import { DOMAINS, numberOf } from './scalars.ts';
import { SourceText } from './source-text.ts';
import { Types } from './types.ts';

const FAILED = 'FAILED';
const ERRNO = 'EPERM ENOENT EIO EBADF EAGAIN ENOMEM EACCES EBUSY EEXIST ENOTDIR EISDIR EINVAL ENOSPC EDOM ERANGE'.split(
  ' ',
);

/** Takes out the operations that need a handle which no other can give. */
function dropUnreachable(operations: Map<string, Operation>, leftOut: LeftOut[]): void {
  const made = new Set<Handle>();
  for (let count = -1; count < made.size; ) {
    count = made.size;
    for (const { needs, makes } of operations.values()) {
      if (needs.every((handle) => made.has(handle))) for (const handle of makes) made.add(handle);
    }
  }
  for (const [name, { needs }] of operations) {
    const lacking = needs.find((handle) => !made.has(handle));
    if (!lacking) continue;
    operations.delete(name);
    leftOut.push({ name, reason: `no imported function gives a ${lacking.name} that is the caller's to keep` });
  }
}

/** For each handle that is made, the others that go into making it and can be destroyed. */
function ownersOf(operations: Operation[]): Map<Handle, Handle[]> {
  const owners = new Map<Handle, Handle[]>();
  for (const { needs, makes } of operations) {
    for (const made of makes) {
      const others = needs.filter((handle) => handle !== made && handle.hasDestructor && !handle.integer);
      owners.set(made, [...new Set([...(owners.get(made) ?? []), ...others])]);
    }
  }
  return owners;
}

/** Reports sum operations up by their handle, or else by their header. */
function grouped(operation: Operation, file: string): Operation {
  const name = (operation.needs[0] ?? operation.makes[0])?.name ?? parse(file).name;
  const group = name.replace(/^[^A-Za-z0-9]+|[^\w.-]/g, '').slice(0, limits.nameLength) || 'other';
  return { ...operation, draft: { group, ...operation.draft } };
}

/** In a huge header the comments are cut short, so that the spec stays a file that can be loaded. */
function shortened(doc: Doc, room: number): Doc {
  const size = [doc.text, doc.returns, ...doc.parameters.values()].join().length;
  if (size <= room) return doc;
  const sentence = doc.text?.split(/(?<=\.)\s/)[0];
  return {
    ...doc,
    text: sentence && sentence.length <= room ? sentence : undefined,
    returns: undefined,
    parameters: new Map(),
  };
}

/** Fortran ignores case, and the header's names are not the author's to change. */
function caseExemption(functions: string[], constants: string[]): Draft | undefined {
  const counts = new Map<string, number>();
  for (const name of new Set([...functions, ...constants]))
    counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  const operations = functions.filter((name) => counts.get(name.toLowerCase()) !== 1);
  const reason = 'The header has names that differ only in case, so it is not for Fortran.';
  return operations.length > 0 ? { exempt: [{ operations, reason }] } : undefined;
}

/** `rejected` has the functions to leave out in any case, with the reasons. */
export function draftHeader(header: Header, rejected: Map<string, string>): Drafted {
  const { files, functions } = header;
  const text = new SourceText();
  const types = new Types(text, rejected);
  const handles = new Handles(functions);
  const all = groupsOf(header, text);
  const codes = statusCodesOf(all, header.enums);
  types.status = codes?.source;
  const library = {
    types,
    handles,
    groups: all.filter((group) => group !== codes?.source),
  };
  const operations = new Map<string, Operation>();
  const leftOut: LeftOut[] = [];
  for (const declared of functions) {
    const { name } = declared;
    try {
      if (!isName(name)) throw new Obstacle('a spec cannot have its name');
      if (rejected.has(name)) throw new Obstacle(rejected.get(name));
      const doc = shortened(text.docAt(declared), limits.yamlBytes / 8 / functions.length);
      const operation = draftOperation(library, codes, declared, doc);
      operations.set(name, grouped(operation, declared.file));
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      leftOut.push({ name, reason: error.message });
    }
  }
  for (const handle of handles.zeroed) {
    const name = types.name(`zeroed_${handle.name}`);
    if ([...operations.values()].some(({ needs }) => needs.includes(handle)))
      operations.set(name, grouped(draftZeroed(library, handle, name), ''));
  }
  dropUnreachable(operations, leftOut);
  // Without its opener, a handle has to do as it is.
  const opener = functions.find((each) => handles.opens(each) && !operations.has(each.name));
  if (opener) {
    const rest = draftHeader({ ...header, functions: functions.filter((each) => each !== opener) }, rejected);
    return { ...rest, leftOut: [...(rest.leftOut ?? []), ...leftOut.filter(({ name }) => name === opener.name)] };
  }
  if (functions.length === 0)
    throw new InputError(`${files.map(shownPath).join(', ')} declares no function, so nothing was written.`);

  for (const each of header.enums)
    if (each.name && each !== codes?.source) types.value({ kind: 'enum', declared: each });
  for (const each of header.structs)
    if (each.name && !handles.has(each) && !each.members().some(({ type }) => pointee(type)?.kind === 'function'))
      types.struct(each);
  const typedefs = header.typedefs.flatMap(({ name, type }) => {
    const number = handles.of(type) ? undefined : numberOf(type);
    return number && !number.c && isName(name) && types.name(name) === name ? [[name, number.type]] : [];
  });
  const usesErrno = [...operations.values()].some((each) => each.usesErrno);
  const errors =
    codes?.errors ?? (usesErrno ? ERRNO.map((name) => ({ name, value: Reflect.get(os.errno, name) })) : []);
  const isNamed = new Set([...types.claimed, ...errors.map(({ name }) => name), codes?.success]);
  const loose = [...header.constants, ...header.enums.flatMap(({ members }) => members)];
  const constants = loose.filter(
    ({ name, value }) => !isNamed.has(name) && Number.isSafeInteger(value) && isName(name),
  );

  // Any function may call a callback that an earlier one has stored.
  const calls = Object.values(types.callbacks.drafts).some((each) => each.recorded !== false) ? 'any' : undefined;
  for (const { draft } of operations.values()) draft.cases = draft.cases.map((each) => ({ ...each, calls }));
  const drafts = Object.fromEntries([...operations].map(([name, { draft }]) => [name, draft]));
  const owners = ownersOf([...operations.values()]);
  const words = new Set(JSON.stringify([drafts, types.callbacks.drafts]).match(/\w+/g));
  const draft: Draft = {
    format: 1,
    name: parse(files[0] ?? '')
      .name.replace(/[^\w-]/g, '_')
      .replace(/^(?![A-Za-z])/, 'lib'),
    version: header.version ?? '1',
    source: basename(files[0] ?? ''),
    c: {
      status: false,
      error: FAILED,
      errors: codes && { success: codes.success },
      typedefs: Object.fromEntries(typedefs),
      constants: Object.fromEntries(constants.map(({ name, value }) => [name, value])),
    },
    naming: caseExemption([...operations.keys()], [...types.claimed, ...errors.map(({ name }) => name)]),
    errors: {
      ...Object.fromEntries(
        errors.map(({ name, value }, index) => [
          name,
          guessed(value, codes && index === 0 ? 'these are the status codes' : undefined),
        ]),
      ),
      [FAILED]: { doc: 'A failure with any other code, or with none.' },
    },
    handles: types.handleDrafts(owners),
    enums: types.enums,
    structs: types.structs,
    callbacks: types.callbacks.drafts,
    state: Object.fromEntries(
      [...owners.keys()]
        .filter(({ needsOpening }) => needsOpening)
        .map((handle) => [openedVariable(types.handle(handle)), `Set<${types.handle(handle)}>`]),
    ),
    domains: Object.fromEntries(Object.entries(DOMAINS).filter(([name]) => words.has(name))),
    operations: drafts,
  };
  return { draft, files, leftOut };
}

/** One operation for each constructor, overload, getter and setter. It is called, and any outcome but a crash will do. */
import type { Symbol as TsSymbol } from 'typescript/sync';
import { ADVANCE, DRAIN, OVERLAP } from '../../../spec/environment.ts';
import { ACCESS } from '../../../spec/js-hints.ts';
import { type Draft, guessed } from '../draft.ts';
import type { Compiler } from './compiler.ts';
import { capital, nameSource } from './declared.ts';
import { type InputTranslation, inputOf, listOf } from './inputs.ts';
import { awaited, typeOfShapes } from './outputs.ts';
import { isEmpty } from './shape.ts';
import type { Kind, Member } from './surface.ts';

export const FINISH_CALLBACK = 'finishCallback';

export interface Setting extends InputTranslation {
  handles: Map<Kind, string>;
  instance?: { name: string; label: string };
}

export function anyOutcome(id: string, says = 'No crash, and no difference.'): Draft {
  return { id, level: 'must', says, mayFail: 'any', returns: 'any' };
}

/** The first paragraph, and the tags. */
export function docOf({ checker }: Compiler, symbol: TsSymbol | undefined) {
  const [text = ''] = (symbol?.getDocumentationComment(checker) ?? '').split(/\n\s*\n/);
  const tags = symbol?.getJsDocTags(checker) ?? [];
  const oneLine = (words = '') => words.replace(/\s+/g, ' ').trim() || undefined;
  const deprecated = tags.find(({ name }) => name === 'deprecated');
  const parameter = (name: string) => tags.find((tag) => tag.name === 'param' && tag.text?.split(/\s/)[0] === name);
  return {
    text: oneLine(text),
    deprecated: deprecated && (oneLine(deprecated.text) ?? 'No reason is given.'),
    isInternal: tags.some(({ name }) => name === 'internal' || name === 'private'),
    of: (name: string) => oneLine(parameter(name)?.text?.slice(name.length).replace(/^\s*-/, '')),
  };
}

const accessOf = ({ kind, path }: Member): string =>
  ({ new: `new ${path}`, call: `${path}()`, get: path, set: `${path} =` })[kind];

function inputsOf(how: Setting, member: Member, title: string, doc: ReturnType<typeof docOf>): Draft | string {
  const nameFor = how.declared.parameterNames(how.instance?.label ?? '');
  const inputs: Draft = {};
  for (const { name, type, optional, rest } of member.slots) {
    const given = inputOf(how, type, member.kind === 'set' ? member.name : name, { optional: optional && !rest });
    // A rest parameter whose type is `any` takes any arguments.
    const input = rest && 'type' in given && !given.type.startsWith('List<') ? listOf(given) : given;
    if ('why' in input && !optional) return `its parameter \`${name}\`: ${input.why}`;
    if ('why' in input) {
      how.leftOut.push({
        name: `the parameter ${name} of ${title}`,
        reason: input.why,
      });
      break;
    }
    const from = input.from === input.type ? undefined : input.from;
    const more = { from, js: rest ? 'rest' : undefined, doc: doc.of(name) };
    const entry = Object.values(more).some(Boolean) ? { type: input.type, ...more } : input.type;
    inputs[nameFor(name.startsWith('__') ? 'options' : name)] = guessed(entry, input.guess);
  }
  return inputs;
}

/** Gives the reason if there can be none. */
function operationOf(how: Setting, member: Member, title: string): Draft | string {
  const { kind, owner, makes, result } = member;
  const doc = docOf(how.compiler, member.symbol);
  if (doc.isInternal) return 'it is marked internal';
  if (!ACCESS.test(accessOf(member))) return 'its name is not an identifier';
  const inputs = inputsOf(how, member, title, doc);
  if (typeof inputs === 'string') return inputs;
  const { shapes, isPromise } = result ? awaited(how, result) : { shapes: [], isPromise: false };
  const lazy = shapes.find((shape) => shape.kind === 'other' && /Async|Stream/.test(shape.why));
  if (lazy) return 'a spec cannot read a stream or an asynchronous iterable';
  const type = makes
    ? how.handles.get(makes)
    : shapes.every(isEmpty)
      ? undefined
      : typeOfShapes(how, shapes, member.name);
  return {
    doc: doc.text,
    deprecated: doc.deprecated,
    ...(how.instance ? { static: owner ? undefined : true } : { owner: owner && how.handles.get(owner) }),
    js: accessOf(member),
    in: inputs,
    out: type && { result: type },
    optional: member.optional || undefined,
    mayWait: isPromise || undefined,
    observer: kind === 'get' || makes ? undefined : false,
  };
}

export function operationsOf(how: Setting, members: Member[]): Draft {
  const nameFor = nameSource((name) => [ADVANCE, DRAIN, OVERLAP, FINISH_CALLBACK].includes(name));
  const stemOf = ({ kind, name }: Member) => (kind === 'new' || kind === 'set' ? kind + capital(name) : name);
  const operations: Draft = {};
  const seen = new Set<string>();
  const handleNames = new Set(how.handles.values());
  const holdsHandles = (type: unknown): boolean =>
    (JSON.stringify(type ?? '').match(/\w+/g) ?? []).some(
      (word) =>
        handleNames.has(word) ||
        (Object.hasOwn(how.declared.sections.structs, word) &&
          holdsHandles(Object.values(Object(how.declared.sections.structs[word]).fields))),
    );
  for (const member of members) {
    const owner = member.owner && how.handles.get(member.owner);
    const title = member.kind === 'new' ? `new ${member.name}` : [owner, member.name].filter(Boolean).join('.');
    const operation = operationOf(how, member, title);
    if (typeof operation === 'string') how.leftOut.push({ name: title, reason: operation });
    if (typeof operation === 'string' || seen.has(JSON.stringify(operation))) continue;
    seen.add(JSON.stringify(operation));
    const isShared = members.some((other) => stemOf(other) === stemOf(member) && other.owner !== member.owner);
    const name = nameFor(isShared && owner ? `${owner}_${stemOf(member)}` : stemOf(member));
    const handles = member.makes
      ? { creates: 'result' }
      : holdsHandles(Object(operation.out).result) && { adopts: 'result' };
    operations[name] = { ...operation, cases: [{ ...anyOutcome(name.replace(/^_+/, '')), ...handles }] };
  }
  return operations;
}

/** PODS-style IDL files to a draft of one spec. */
import { parse } from 'node:path';
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { limits } from '../../../text/limits.ts';
import { Source } from '../../../text/source.ts';
import { type Draft, type Drafted, enumMembers, usedDomains } from '../draft.ts';
import { checkUnique, stop } from '../problems.ts';
import { type Context, constructorKeys, draftAttribute, draftMethod, methodNames, ROOT, STATE } from './operations.ts';
import { type Definition, type IdlMember, parseIdl } from './parse.ts';
import { preprocess } from './preprocess.ts';
import { specName, Types } from './types.ts';

const BASE = new Source(
  'pods.h',
  `interface ${ROOT} {
    PODSUInt32 getVersion();
    PODSMethod getMethod(PODSString name, out PODSString type);
    void destroy();
  };
  typedef short PODSErr;
  typedef long PODSDate;
  native PODSMethod;
  interface PODSArray;
  interface PODSVariant;`,
);

type Interface = Extract<Definition, { kind: 'interface' }>;
type Sections = Record<'handles' | 'enums' | 'structs' | 'operations' | 'typedefs' | 'constants', Draft>;

/** The interface and those above it, nearest first. */
function lineOf(start: Interface, { types, diagnostics }: Context): Interface[] {
  const line = [start];
  for (const { name, parents } of line) {
    if (parents[1])
      stop(parents[1].at, `\`${name.text}\` has two parents`, 'A PODS object has one vtable, so one parent.');
    if (name.text === ROOT) break;
    const wanted = parents[0] ?? { ...name, text: ROOT };
    const parent = types.find(wanted);
    if (parent?.kind === 'interface') {
      if (line.includes(parent)) stop(wanted.at, `\`${wanted.text}\` inherits from itself`);
      if (line.push(parent) > limits.nesting)
        stop(start.name.at, `\`${start.name.text}\` lies too deep in a chain of inheritance`);
    } else if (parent) {
      const hint = 'The vtable starts with its methods, so its definition is needed.';
      diagnostics.report(wanted.at, 'bad-interface', `\`${wanted.text}\` is not a defined interface`, hint);
    }
  }
  return line;
}

/** Adds its operations, and gives the keys of its handle. */
function draftInterface(type: Interface, operations: Draft, context: Context): Draft {
  const name = specName(type.name.text);
  const line = lineOf(type, context);
  const slots = (member: IdlMember) => methodNames(member).map((text) => ({ name: { ...member.name, text } }));
  const members = line.toReversed().flatMap((each) => each.members);
  checkUnique('the method', members.flatMap(slots), context.diagnostics);
  const alone = members.filter((member) => member.kind === 'attribute' && !member.readonly).length < 2;
  if (name !== ROOT) operations[`${name}__create`] = constructorKeys(name, type.name);
  for (const member of type.members) {
    if (member.kind === 'method') checkUnique('the argument', member.args, context.diagnostics);
    const drafted =
      member.kind === 'method' ? draftMethod(name, member, context) : draftAttribute(name, member, alone, context);
    Object.assign(operations, drafted);
  }
  const parent = line[1] && specName(line[1].name.text);
  return { kind: name === ROOT ? 'interface' : 'class', extends: parent, formerly: type.doc.formerly };
}

function draftDefinition(definition: Definition, sections: Sections, context: Context): void {
  const { types, diagnostics } = context;
  const { text, at } = definition.name;
  if (text === ROOT && definition.kind !== 'interface') stop(at, `${ROOT} has to be an interface`);
  const name = specName(text);
  const common = { doc: definition.doc.text, c: { name: name === text ? undefined : text } };
  if (definition.kind === 'interface') {
    sections.handles[name] = { ...draftInterface(definition, sections.operations, context), ...common };
  } else if (definition.kind === 'forward') {
    sections.handles[name] = common;
  } else if (definition.kind === 'enum') {
    checkUnique('the member', definition.members, diagnostics);
    const members = definition.members.map((member) => ({ ...member, name: member.name.text, doc: member.doc.text }));
    sections.enums[name] = { members: enumMembers(members), ...common, c: { ...common.c, prefix: '' } };
  } else if (definition.kind === 'struct') {
    checkUnique('the field', definition.fields, diagnostics);
    const fields = definition.fields.map((field) => [field.name.text, types.field(field.type).type]);
    sections.structs[name] = { fields: Object.fromEntries(fields), ...common };
  } else if (definition.kind === 'const') {
    sections.constants[text] = definition.value;
  } else {
    const { type } = definition.kind === 'typedef' ? types.map(definition.type, false) : { type: 'opaque' };
    if (/^\w+$/.test(type)) sections.typedefs[text] = type;
  }
}

export function importIdl(sources: Source[], folders: string[], diagnostics: Diagnostics): Drafted {
  const base = parseIdl(preprocess([BASE], [], diagnostics), diagnostics);
  const tokens = preprocess(sources, folders, diagnostics);
  const types = new Types(parseIdl(tokens, diagnostics), base, diagnostics);
  const assigns = [...types.definitions.values()].some(
    (it) => it.kind === 'interface' && it.members.some((member) => member.kind === 'attribute' && !member.readonly),
  );
  const state = assigns ? { ...STATE } : { destroyable: STATE.destroyable };
  const context: Context = { types, state, assigns, diagnostics };
  const sections: Sections = { handles: {}, enums: {}, structs: {}, operations: {}, typedefs: {}, constants: {} };
  // The base comes last, by when it is known which of its types are used.
  for (const definition of types.definitions.values()) {
    const needed = !base.includes(definition) || definition.name.text === ROOT || types.used.has(definition);
    if (needed) draftDefinition(definition, sections, context);
  }
  if (diagnostics.errors > 0) throw diagnostics.failure();
  const { typedefs, constants, operations, ...declared } = sections;
  const stem = parse(sources[0]?.file ?? '')
    .name.replace(/[^\w-]+/g, '-')
    .replace(/^[^A-Za-z]+/, '');
  const draft = {
    format: 1,
    name: stem.slice(0, limits.nameLength) || 'pods',
    version: '1.0',
    convention: 'pods',
    c: { typedefs, constants },
    ...declared,
    state: context.state,
    domains: usedDomains(operations),
    operations,
  };
  return { draft, files: [...new Set([...sources, ...tokens.map(({ at }) => at.source)].map(({ file }) => file))] };
}

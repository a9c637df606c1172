/** The types, errors and model of a spec on the page. */
import { hasMethods } from '../../bindings/c/functions.ts';
import { errorName, memberName } from '../../bindings/c/names.ts';
import { classesOf } from '../../bindings/classes.ts';
import { cTypeName } from '../../bindings/conventions/c-type.ts';
import { cSignature, fortranSignature } from '../../bindings/signatures.ts';
import { namesOf } from '../../bindings/typescript/names.ts';
import { joined } from '../../results/page/parts.ts';
import { type Content, type Markup, markup } from '../../results/render/markup.ts';
import { interfaceOf } from '../../spec/environment.ts';
import { typeText } from '../../spec/expression/compile.ts';
import type { EnumType, HandleType, Parameter, Spec, StructType } from '../../spec/spec.ts';
import { counted } from '../../text/words.ts';
import { ifNative } from '../diff/symbols.ts';
import { anchor, entry, type Linker, link, type Notes, operationList } from './links.ts';

const code = (content: Content) => markup`<code>${content}</code>`;

interface Row {
  /** The attributes of a row that has an anchor. */
  entry?: Markup;
  cells: Content[];
}

/** A column that is empty throughout is left out. */
function table(head: string[], rows: Row[]): Content {
  const isEmpty = (cell: Content) =>
    cell === undefined || cell === false || (Array.isArray(cell) && cell.every(isEmpty));
  const shown = head.flatMap((_, column) => (rows.every(({ cells }) => isEmpty(cells[column])) ? [] : [column]));
  const row = ({ entry, cells }: Row) =>
    markup`<tr${entry}>${shown.map((column) => markup`<td data-label="${head[column]}">${cells[column]}</td>`)}</tr>`;
  const heads = shown.map((column) => markup`<th>${head[column]}</th>`);
  return rows.length > 0 && markup`<table><thead><tr>${heads}</tr></thead><tbody>${rows.map(row)}</tbody></table>`;
}

/** A class or interface has each method that it inherits under a name of its own. */
function inherited(spec: Spec, type: HandleType): Content {
  const methods = hasMethods(spec) ? classesOf(spec).methods(type) : [];
  const rows = methods
    .filter(({ owner }) => owner !== type.name)
    .map((operation) => {
      const c = ifNative(() => cSignature(spec, operation, type));
      const fortran = ifNative(() => fortranSignature(spec, operation, type));
      const stub = fortran && `${fortran.stub}(${fortran.stubArguments.join(', ')})`;
      return { cells: [link('op', operation.name), code(c), code(stub)] };
    });
  const summary = counted(rows.length, 'inherited method');
  return (
    rows.length > 0 &&
    markup`<details><summary>${summary}</summary>${table(['method', 'C', 'FORTRAN 77'], rows)}</details>`
  );
}

function parameterList(parameters: Parameter[], linker: Linker): Content {
  return linker.types(parameters.map(({ name, type }) => `${name}: ${typeText(type)}`).join(', '));
}

export function eventTable({ events = [] }: Spec, linker: Linker): Content {
  const rows = events.map(({ name, inputs, doc }) => ({
    entry: entry(anchor('event', name), 'event', name),
    cells: [code(name), inputs.length > 0 && code(parameterList(inputs, linker)), doc && linker.prose(doc)],
  }));
  return table(['event', 'arguments', 'meaning'], rows);
}

export function typeViews(loaded: Spec, linker: Linker, notes: Notes): Markup[] {
  const spec = interfaceOf(loaded);
  const inC = (type: HandleType | EnumType | StructType) =>
    spec.language === undefined && markup`<p class="quiet">In C: ${code(cTypeName(spec, type))}</p>`;
  const view = (type: { name: string; doc?: string }, kind: string, body: Content) => {
    const using = (side: 'inputs' | 'outputs') =>
      spec.operations
        .filter((operation) => operation[side].some((each) => typeText(each.type).split(/\W/).includes(type.name)))
        .map(({ name }) => name);
    return markup`<article${entry(anchor('type', type.name), kind, type.name)}><h3>${link('type', type.name)} <span class="chip">${kind}</span></h3>
      ${notes(anchor('type', type.name))}${linker.paragraphs(type.doc)}${body}
      <div class="uses">${operationList('Given by', using('outputs'))}${operationList('Taken by', using('inputs'))}</div></article>\n`;
  };
  return [
    ...spec.handles.map((type) => {
      const parents = joined(type.extends.map((name) => link('type', name)));
      const body = type.extends.length > 0 && markup`<p>Extends ${parents}.</p>${inherited(spec, type)}`;
      return view(type, type.name === spec.instance ? 'instance' : type.kind, [inC(type), body]);
    }),
    ...spec.enums.map((type) => {
      const rows = type.members.map(({ name, value, doc }) => ({
        cells: [code(name), value, !spec.language && code(memberName(spec, type, name)), doc && linker.prose(doc)],
      }));
      return view(type, type.flags ? 'flags' : 'enum', [
        inC(type),
        table(['member', 'value', 'C and Fortran', 'meaning'], rows),
      ]);
    }),
    ...spec.structs.map((type) => {
      const rows = type.fields.map((field) => ({
        cells: [code(field.name), code(linker.types(typeText(field.type)))],
      }));
      return view(type, 'struct', [inC(type), table(['field', 'type'], rows)]);
    }),
    ...(spec.callbacks ?? []).map((callback) => {
      const { inputs, outputs } = callback;
      const signature = [
        '(',
        parameterList(inputs, linker),
        ')',
        outputs.length > 0 && [' -> ', parameterList(outputs, linker)],
      ];
      return view(callback, callback.async ? 'async callback' : 'callback', markup`<p>${code(signature)}</p>`);
    }),
  ];
}

export function errorTable(spec: Spec, linker: Linker, notes: Notes): Content {
  const classes = namesOf(spec).errors;
  const rows = spec.errors.map((error) => ({
    entry: entry(anchor('error', error.name), 'error', error.name),
    cells: [
      [code(link('error', error.name)), notes(anchor('error', error.name))],
      error.code,
      !spec.language && code(errorName(spec, error)),
      code(classes.get(error.name)),
      joined(error.extends.map((name) => link('error', name))),
      [error.doc && linker.prose(error.doc), error.name === spec.unsupported && ' It means "not supported".'],
    ],
  }));
  return table(['error', 'code', 'C', 'class', 'extends', 'meaning'], rows);
}

export function modelViews({ state, definitions }: Spec, linker: Linker, notes: Notes): Content[] {
  const variables = state.map(({ name, type, initial }) => ({
    entry: entry(anchor('model', name), 'state', name),
    cells: [
      [code(link('model', name)), notes(anchor('model', name))],
      code(linker.types(typeText(type))),
      initial && code(linker.code(initial.text)),
    ],
  }));
  const helpers = definitions
    .filter(({ random }) => !random)
    .map(({ name, parameters, body }) => {
      const list = parameters.map((parameter) => `${parameter.name}: ${typeText(parameter.type)}`).join(', ');
      const locals = parameters.map((parameter) => parameter.name);
      return {
        entry: entry(anchor('model', name), 'definition', name),
        cells: [
          [code([link('model', name), list && linker.types(`(${list})`)]), notes(anchor('model', name))],
          code(linker.code(body.text, locals)),
        ],
      };
    });
  return [table(['state', 'type', 'starts as'], variables), table(['definition', 'value'], helpers)].filter(Boolean);
}

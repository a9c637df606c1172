/** An operation on the page: what it does, its signature in each binding, its requirements, and its model. */
import { pythonNames, pythonSignature } from '../../bindings/python/names.ts';
import { cSignature, fortranSignature } from '../../bindings/signatures.ts';
import { functionType } from '../../bindings/typescript/declarations.ts';
import { namesOf } from '../../bindings/typescript/names.ts';
import { joined } from '../../results/page/parts.ts';
import { type Content, type Markup, markup } from '../../results/render/markup.ts';
import { interfaceOf } from '../../spec/environment.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { signatureText } from '../diff/operations.ts';
import { ifNative } from '../diff/symbols.ts';
import { anchor, entry, type Linker, link, type Notes } from './links.ts';
import { formal, model, type RequirementViews } from './requirements.ts';

export function operationViews(
  loaded: Spec,
  linker: Linker,
  requirements: RequirementViews,
  notes: Notes,
): (operation: Operation) => Markup {
  const spec = interfaceOf(loaded);
  const declared = new Map(spec.operations.map((operation) => [operation.name, operation]));
  const [typescript, python] = [namesOf(spec), pythonNames(spec)];

  const signatures = (operation: Operation): Content => {
    const native = <T>(describe: () => T) => (operation.c.memory || spec.language ? undefined : ifNative(describe));
    const c = native(() => cSignature(spec, operation));
    const fortran = native(() => fortranSignature(spec, operation));
    const { parameters, result } = functionType(typescript, operation, false);
    const row = (binding: string, content: Content) => markup`<dt>${binding}</dt><dd>${content}</dd>`;
    const code = (text: string) =>
      markup`<code>${linker.types(text.replace(/\(\n */, '(').replace(/\n */g, ' '))}</code>`;
    const stub = fortran && code(`call ${fortran.stub}(${fortran.stubArguments.join(', ')})`);
    const fortranView = (text: string) =>
      markup`<details><summary><code>${text.replace(/(?<!&)\n.*/s, '').replace(/&\n *&?/g, '')}</code></summary><pre>${text}</pre></details>`;
    return markup`<dl class="bindings">${[
      row('Spec', markup`<code>${linker.types(signatureText(operation))}</code>`),
      !spec.language && row('C', c ? code(`${c};`) : markup`<span class="quiet">no function of its own</span>`),
      fortran && [row('Fortran', fortranView(fortran.text)), row('FORTRAN 77', stub)],
      row('TypeScript', code(`${operation.name}(${parameters}): ${result}`)),
      !spec.language && row('Python', code(pythonSignature(operation, python).replace(/:$/, ''))),
    ]}</dl>`;
  };

  return (operation) => {
    const { name, doc, deprecated, formerly, owner, throws, inputs, outputs } = operation;
    const chips = [operation.optional && 'optional', operation.abstract && 'abstract', deprecated && 'deprecated'];
    const locals = [...inputs, ...operation.lets].map((each) => each.name);
    const documented = [...new Map([...inputs, ...outputs].map((each) => [each.name, each.doc]))];
    const known = (error: string) => (spec.errors.some((each) => each.name === error) ? link('error', error) : error);
    const facts = [
      owner && ['A method of ', link('type', owner), '. '],
      throws.length > 0 && ['Throws ', joined(throws.map(known)), '. '],
      formerly.length > 0 && `Formerly ${formerly.join(', ')}. `,
    ].filter(Boolean);
    const bound = declared.get(name);
    const conditions = formal([
      ...requirements.lines('requires', operation.requires, locals),
      ...operation.lets.flatMap((each) =>
        requirements.lines('let', [each.value], locals, markup`<code>${each.name} = </code>`),
      ),
    ]);
    return markup`<article${entry(anchor('op', name), 'operation', name)}>
      <h3>${link('op', name)}${chips.map((chip) => chip && markup` <span class="chip">${chip}</span>`)}</h3>
      ${linker.paragraphs(doc)}${notes(anchor('op', name))}
      ${deprecated && markup`<p class="warn">Deprecated: ${linker.prose(deprecated)}</p>`}
      ${facts.length > 0 && markup`<p class="quiet">${facts}</p>`}${bound ? signatures(bound) : markup`<p class="quiet">Plumbline does this itself. It is no part of the interface.</p>`}
      ${formal(documented.flatMap(([parameter, text]) => (text ? [[parameter, linker.prose(text)]] : [])))}
      ${requirements.inWords(operation)}${model([conditions, requirements.cases(operation)])}</article>\n`;
  };
}

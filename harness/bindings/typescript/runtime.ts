/** The part of the TypeScript bindings that runs. With its types left off, it is what the engine calls through. */

import type { Literal } from '../../spec/js-hints.ts';
import type { Spec } from '../../spec/spec.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';
import { lineage } from './declarations.ts';
import { comment, key, type Names, quote } from './names.ts';

/** Keeps what only a TypeScript module has, or drops it to leave the body of a function. */
export type Typed = (text: string) => string;

const literal = (value: Literal): string => (typeof value === 'string' ? quote(value) : String(value));

export function enums(spec: Spec, names: Names, t: Typed): string[] {
  return spec.enums.map(({ name, doc, members, flags, js }) => {
    const type = names.types.get(name);
    const body = members.map(
      (member, at) =>
        `${comment([member.doc], '  ')}  ${key(member.name)}: ${literal(js?.[at] ?? Number(member.value))},\n`,
    );
    const alias = `\nexport type ${type} = ${flags ? 'number' : `(typeof ${type})[keyof typeof ${type}]`};`;
    return `${comment([doc])}${t('export ')}const ${type} = {\n${body.join('')}}${t(' as const')};${t(alias)}`;
  });
}

function errorClass(name: string | undefined, code: string, codes: string[], t: Typed): string {
  return `${t('export ')}class ${name} extends SpecError {
  static ${t('override readonly ')}codes${t(': readonly string[]')} = [${codes.map(quote).join(', ')}];
  constructor(message${t('?: string')}) {
    super(${quote(code)}, message);
  }
}`;
}

export function errors(spec: Spec, names: Names, t: Typed): string[] {
  const lineages = spec.errors.map(({ name }) => lineage(spec.errors, name));
  const unsupported = [...new Set([UNSUPPORTED, spec.unsupported ?? UNSUPPORTED])];
  const subtypes = (name: string) => lineages.filter((line) => line.includes(name)).flatMap((line) => line.slice(0, 1));
  const all = [...new Set([...spec.errors.map(({ name }) => name), UNSUPPORTED])];
  return [
    `/** A refused call. \`instanceof\` goes by \`code\`, so it holds for subtypes and for a refusal from any driver. */
${t('export ')}class SpecError extends Error {
  static ${t('readonly ')}codes${t(': readonly string[]')} = [${all.map(quote).join(', ')}];
  ${t('readonly ')}code${t(': string')};
  constructor(code${t(': string')}, message = code) {
    super(message);
    this.name = new.target.name;
    this.code = code;
  }
  static ${t('override ')}[Symbol.hasInstance](thrown${t(': unknown')})${t(': boolean')} {
    return this.codes.includes(Object(thrown).code);
  }
}`,
    `/** The implementation does not support the call. */\n${errorClass('UnsupportedError', UNSUPPORTED, unsupported, t)}`,
    ...spec.errors.map(({ name, doc }) => comment([doc]) + errorClass(names.errors.get(name), name, subtypes(name), t)),
  ];
}

export function clients(spec: Spec, t: Typed): string[] {
  const list = spec.operations.map(({ name }) => `  ${quote(name)},\n`).join('');
  return [
    `${t('export ')}const operations${t(': readonly (keyof Client)[]')} = [\n${list}];`,
    `/** The operations that the implementation has. They are the driver's own functions, so a call costs nothing extra. */
${t('export ')}function bindOperations(driver${t(': Driver')})${t(': Partial<Client>')} {
  const bound = Object.create(null);
  for (const name of operations) bound[name] = driver.bind(name);
  return bound;
}`,
    `/** An operation that the implementation lacks throws UnsupportedError. */
${t('export ')}function createClient(driver${t(': Driver')})${t(': Client')} {
  const client${t(': Record<string, unknown>')} = bindOperations(driver);
  for (const name of operations) {
    client[name] ??= () => {
      throw new UnsupportedError(name + ' is not implemented');
    };
  }
  return client${t(' as unknown as Client')};
}`,
    `/** For an implementation that may answer with promises. */
${t('export ')}function createAsyncClient(driver${t(': Driver')})${t(': AsyncClient')} {
  const client = Object(createClient(driver));
  for (const name of operations) {
    const invoke = client[name];
    client[name] = async (...args${t(': unknown[]')}) => invoke(...args);
  }
  return client;
}`,
    `/** Lets a client call an implementation in the same process. */
${t('export ')}function driverOf${t('<H extends Record<keyof Handles, unknown>>')}(implementation${t(': Partial<Implementation<H>>')})${t(': Driver')} {
  return { bind: (name) => Object(implementation)[name]?.bind(implementation) };
}`,
  ];
}

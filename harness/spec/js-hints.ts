/** The `js:` keys: how a spec's operations and values look in a JavaScript module. */

/** The ways to have no value. An `omitted` argument or property is not there at all. */
export const ABSENCES = ['null', 'undefined', 'omitted'] as const;
export type Absence = (typeof ABSENCES)[number];

export interface Access {
  kind: 'new' | 'call' | 'get' | 'set' | 'await';
  /** The path starts at the first input, and not at the module's exports. */
  onInput: boolean;
  /** A well-known symbol is written `[Symbol.iterator]`. */
  path: string[];
}

export type Literal = string | number | boolean;

/** What is thrown has to match every key that is given. */
export interface ErrorHints {
  class?: string;
  code?: string | number;
  /** A part of the message. */
  message?: string;
  /** The module exports the very value that it throws, under this name. */
  export?: string;
}

const NAME = String.raw`(?:[\p{ID_Start}_$][\p{ID_Continue}$]*|\[Symbol\.\w+\])`;
const PATH = `${NAME}(?:\\.${NAME})*`;
export const ACCESS = new RegExp(`^(?:await|\\(\\)|new ${PATH}|\\.?${PATH}(?:\\(\\)| =)?)$`, 'u');

/** The text has to match `ACCESS`. */
export function parseAccess(text: string): Access {
  if (text === 'await') return { kind: 'await', onInput: true, path: [] };
  const isNew = text.startsWith('new ') && !text.endsWith(' =');
  const kind = isNew ? 'new' : text.endsWith('()') ? 'call' : text.endsWith(' =') ? 'set' : 'get';
  const path = text.slice(isNew ? 4 : 0).match(new RegExp(NAME, 'gu')) ?? [];
  return { kind, onInput: /^[.(]/.test(text), path };
}

/** A value that a suite takes from the environment may be a secret, so results hold only the variable's name. */
import { existsSync } from 'node:fs';
import { delimiter, dirname, isAbsolute } from 'node:path';
import type { Reproduction, TargetResult } from '../../results/results.ts';
import { redactor } from '../../text/redact.ts';
import { likeKeysOf } from './like.ts';
import type { TargetKeys } from './suite-schema.ts';
import { expandVariables, shellVariablesIn, valueOfVariable, variablesIn } from './variables.ts';

export interface Secrets {
  text(text: string): string;
  /** A result or any part of one. */
  hide<T>(part: T): T;
  /** A program's tests are named by the program, so their ids and signatures are searched too. */
  hideInProgram(result: TargetResult): TargetResult;
  /** For an error that is about to be shown. */
  rethrow(error: unknown): never;
  /** Puts the values back into the arguments and the condition of a stored failure, so that it can run. */
  restore<T extends Reproduction>(stored: T): T;
}

/** What these hold comes from the spec, the suite file or Plumbline, and scripts depend on it. Any other key is searched. */
const FIXED_KEYS = new Set(
  'name driver spec verdict status level kind group says source id requirement operation signature script parameter binds modes maskedBy replay case breaks symptom suspects lacks checked'.split(
    ' ',
  ),
);
/** Below these, keys are the spec's names for parameters and fields. */
const VALUE_KEYS = ['args', 'outputs'];

function isPath(value: string): boolean {
  const exists = (path: string): boolean => existsSync(path) || (dirname(path) !== '/' && existsSync(dirname(path)));
  return value.split(delimiter).every((path) => isAbsolute(path) && exists(path));
}

const mapValues = (record: object, change: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** Changes the text in an encoded value, and leaves it a value of its type. */
function mapText(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapText(item, change));
  if (typeof value !== 'object' || value === null) return value;
  return mapValues(value, (inner, key) => {
    if (key !== '$bytes') return key.startsWith('$') ? inner : mapText(inner, change);
    const text = Buffer.from(String(inner), 'hex').toString();
    return change(text) === text ? inner : Buffer.from(change(text)).toString('hex');
  });
}

/** They are targets and programs as a suite file has them. */
export function secretsOf(targets: (TargetKeys & { command?: string })[]): Secrets {
  const written: typeof targets = targets.flatMap((keys) => [keys, likeKeysOf(keys) ?? {}]);
  const commands = written.flatMap(({ exec, command }) => exec ?? command ?? []);
  const others = written.flatMap(({ module = '', lib = '', env = {} }) => [
    module,
    lib,
    ...Object.values(env).map(String),
  ]);
  const variables = [...shellVariablesIn(commands), ...variablesIn(others)];
  const values = new Map(
    variables.flatMap((name) => (valueOfVariable(name) ? [[name, valueOfVariable(name) ?? '']] : [])),
  );
  const redact = redactor([...values].map(([name, value]) => ({ name, value, wholeOnly: isPath(value) })));
  // A message quotes a command as it was written, however short its values.
  const quoted = commands.map((command) => [`\`${expandVariables(command, new Set())}\``, `\`${command}\``] as const);
  const text = (plain: string): string =>
    redact(quoted.reduce((sofar, [expanded, written]) => sofar.replaceAll(expanded, () => written), plain));
  // A number that was only received need not stay one.
  const asText = (output: unknown): unknown => {
    const digits = typeof output === 'number' ? String(output) : Object(output).$long;
    return typeof digits === 'string' && text(digits) !== digits ? digits : output;
  };
  const hide = (part: unknown): unknown => {
    if (typeof part === 'string') return text(part);
    if (Array.isArray(part)) return part.map(hide);
    if (typeof part !== 'object' || part === null) return part;
    return mapValues(part, (inner, key) => {
      if (!VALUE_KEYS.includes(key)) return FIXED_KEYS.has(key) ? inner : hide(inner);
      return mapText(key === 'outputs' && inner ? mapValues(inner, asText) : inner, text);
    });
  };
  const reveal = (hidden: string): string => hidden.replace(/\$\{(\w+)\}/g, (mark, name) => values.get(name) ?? mark);
  return {
    text,
    hide: <T>(part: T) => (values.size > 0 ? (hide(part) as T) : part),
    hideInProgram(result) {
      const after = (prefix: string, name: string): string =>
        name.startsWith(prefix) ? prefix + text(name.slice(prefix.length)) : name;
      const own = `${result.name}: `;
      return this.hide({
        ...result,
        requirements: result.requirements.map((it) => ({ ...it, id: after(own, it.id) })),
        findings: result.findings.map((it) => ({
          ...it,
          requirement: after(own, it.requirement),
          signature: after('test/', it.signature),
        })),
      });
    },
    rethrow(error) {
      if (error instanceof Error)
        Object.assign(error, { message: text(error.message), stack: text(error.stack ?? '') });
      throw error;
    },
    restore: (stored) => ({
      ...stored,
      ...(stored.excuses && { excuses: { ...stored.excuses, when: stored.excuses.when.map(reveal) } }),
      trace: stored.trace.map((call) => ({ ...call, args: mapText(call.args, reveal) as typeof call.args })),
    }),
  };
}

import type { z } from 'zod';
import { InputError } from '../text/input-error.ts';
import { readText, shownPath } from '../text/read-text.ts';
import { visible } from '../text/words.ts';

/** Results hold traces and captured output, so they may be far larger than a file that a person writes. */
const MAX_BYTES = 256 * 2 ** 20;

function syntaxProblem(text: string, { message }: Error): string {
  if (text.trim() === '') return ': the file is empty';
  const position = /position (\d+)/.exec(message)?.[1];
  if (/end of JSON/.test(message) || Number(position) >= text.trimEnd().length) return ': the file is cut short';
  const lines = text.slice(0, Number(position)).split('\n');
  const place = position === undefined ? '' : `:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
  return `${place}: this is not JSON (${visible(message.replace(/ in JSON at position.*/, ''))})`;
}

/** `what` names the kind of file, as in "a results file". */
export function readJson<T>(file: string, schema: z.ZodType<T>, what: string): T {
  const text = readText(file, MAX_BYTES);
  const refusal = (problem: string): InputError => new InputError(visible(shownPath(file)) + problem);
  let parsed: z.ZodSafeParseResult<T>;
  try {
    parsed = schema.safeParse(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError) throw refusal(syntaxProblem(text, error));
    if (error instanceof RangeError) throw refusal(': its values are nested too deeply');
    throw error;
  }
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const path = issues[0]?.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  if (path === '.format') throw refusal(`: this is not ${what} in format 1. A later format needs a later Plumbline.`);
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  throw refusal(visible(`: this is not ${what}: at ${path?.slice(1) || 'the top'}, ${issues[0]?.message}${more}`));
}

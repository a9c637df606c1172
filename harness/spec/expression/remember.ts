/**
 * Code that keeps a value until the state that it reads changes. Most calls leave most variables alone, so a derived
 * list is built far less often than it is used.
 */
import type { Span } from './problem.ts';
import { holdsMap, is, isKey, required } from './types.ts';
import { type Code, quote, spending, type Unit } from './unit.ts';
import { Uses } from './uses.ts';

/** Values that one definition keeps for different arguments. */
const MAX_REMEMBERED = 2 ** 14;

/** Runs the statement if the state has changed since it last ran. */
function whenStale(unit: Unit, { reads }: Uses, statement: string): string {
  if (reads.size === 0) return '';
  const counts = [...reads].map((name) => `${unit.constant(`changes(${quote(name)})`)}.count`);
  return (
    `const now=${counts.join('+')};if(now!==seen||f.state!==state||f.shared!==shared)` +
    `{${statement};seen=now;state=f.state;shared=f.shared}`
  );
}

function keepingOne(unit: Unit, uses: Uses, js: string): string {
  const refresh = whenStale(unit, uses, 'kept=undefined');
  return `let seen,state,shared,kept;return ${unit.arrow(['f'], `${refresh}return kept===undefined?kept=${js}:kept`)}`;
}

function keepingEach(unit: Unit, parameter: string, js: string): string {
  // A cleared Map links its old table to the new one, and so keeps every later value until a full collection.
  const refresh = whenStale(unit, unit.uses, 'if(kept.size>0)kept=new Map()');
  const statements =
    `${refresh}let x=kept.get(${parameter});if(x!==undefined)return x;${spending('1')}x=${js};` +
    `if(kept.size<${MAX_REMEMBERED})kept.set(${parameter},x);return x`;
  return `let seen,state,shared,kept=new Map();return ${unit.arrow(['f', parameter], statements)}`;
}

/** The function that a definition becomes. The unit's locals are its parameters. */
export function definitionCode(unit: Unit, { js, soft = js }: Code): string {
  const { uses, locals } = unit;
  const [parameter, ...others] = locals;
  if (!unit.scope.choices && !uses.asksEngine) {
    if (!parameter && /\$|\bh\d|^\[/.test(js)) return keepingOne(unit, uses, js);
    // A Map does not tell 0 from -0, and a definition may.
    const isKeyed = parameter && isKey(parameter.type) && !is(required(parameter.type), 'double');
    if (isKeyed && others.length === 0 && uses.hasLoop) return keepingEach(unit, parameter.js, js);
  }
  // Only through one another can definitions multiply their work without a loop.
  const payment = uses.hasDefinition ? spending('1') : '';
  return `return ${unit.arrow(['f', ...locals.map((local) => local.js)], `${payment}return ${soft}`)}`;
}

/** A part of an expression. If it is costly and the state alone settles it, all parts with its text share one value. */
export function sharedPart(unit: Unit, { start, end }: Span, compile: () => Code): Code {
  const outer = unit.uses;
  const uses = new Uses();
  unit.uses = uses;
  const code = compile();
  unit.uses = outer;
  outer.include(uses);

  const { js, type, view } = code;
  const settled = !uses.varies && !uses.asksEngine && uses.oldestLocal >= unit.locals.length;
  const costly = uses.hasLoop || ((type.kind === 'list' || type.kind === 'set') && js.startsWith('$'));
  // The state changes its maps in place, so it would have to copy a shared one.
  if (!settled || !costly || holdsMap(type) || unit.problems.length > 0) return code;
  const maker = `part(${quote(unit.text.slice(start, end))},()=>{${keepingOne(unit, uses, js)}})`;
  return {
    js: `${unit.constant(maker)}(f)`,
    type,
    ...(view && { view }),
    ...(view && code.length && { length: code.length }),
  };
}

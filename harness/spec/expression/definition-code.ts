/** The function that a definition becomes. The unit's locals are its parameters. */
import { is, isKey, required } from './types.ts';
import { quote, type Unit } from './unit.ts';

/** Values that one definition keeps for different arguments. */
const MAX_REMEMBERED = 2 ** 14;

export function recomputing(unit: Unit, js: string): string {
  return `return (${['f', ...unit.locals.map((local) => local.js)]})=>{$spend(1);return ${js}}`;
}

/**
 * A function that keeps its value until the state that it reads changes, where that is sound and pays. Most calls
 * leave most variables alone, so a derived list is built far less often than it is used.
 */
export function remembering(unit: Unit, js: string): string | undefined {
  const [parameter, ...others] = unit.locals;
  // A Map does not tell 0 from -0, and a definition may.
  const isKeyed = parameter && others.length === 0 && isKey(parameter.type) && !is(required(parameter.type), 'double');
  if (unit.asksEngine || !(parameter ? isKeyed && unit.hasLoop : /\$|\bh\d|^\[/.test(js))) return undefined;
  const counts = [...unit.reads].map((name) => `${unit.constant(`changes(${quote(name)})`)}.count`);
  const refresh = (statement: string) =>
    counts.length === 0
      ? ''
      : `const now=${counts.join('+')};if(now!==seen||f.state!==state||f.shared!==shared)` +
        `{${statement};seen=now;state=f.state;shared=f.shared}`;
  if (!parameter) {
    return `let seen,state,shared,kept;return (f)=>{${refresh('kept=undefined')}return kept===undefined?kept=${js}:kept}`;
  }
  // A cleared Map links its old table to the new one, and so keeps every later value until a full collection.
  return (
    `let seen,state,shared,kept=new Map();return (f,${parameter.js})=>{${refresh('if(kept.size>0)kept=new Map()')}` +
    `let x=kept.get(${parameter.js});if(x!==undefined)return x;$spend(1);x=${js};` +
    `if(kept.size<${MAX_REMEMBERED})kept.set(${parameter.js},x);return x}`
  );
}

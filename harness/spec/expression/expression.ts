import type { Expression, Type } from '../spec.ts';
import { convert, mismatch } from './convert.ts';
import { parse } from './parse.ts';
import { attempt } from './problem.ts';
import type { Checked, Scope } from './scope.ts';
import { translate } from './translate.ts';
import { assignable, plain, typeText } from './types.ts';
import { evaluation, type Operand, Unit } from './unit.ts';

export function expressionOf(unit: Unit, type: Type, code: string, text = unit.text): Expression {
  return { text, type, code, reads: [...unit.uses.reads].sort(), afterCall: unit.afterCall };
}

/** An expression that `link` makes a function of the frame. */
export function evaluated(unit: Unit, { js, soft, type }: Operand, text?: string): Expression {
  // A domain with nothing to offer gives undefined here, since a throw costs more than the call that it would have led to.
  const code = `return ${unit.arrow(['f'], evaluation(`return ${soft ?? js}`))}`;
  return expressionOf(unit, type, unit.preamble(code) + code, text);
}

function fitted(unit: Unit, value: Operand, expected: Type[]): Operand {
  const found = expected.find((type) => assignable(value.type, type, unit.scope.types));
  if (!found && expected.length > 1) mismatch(unit, value, expected.map(typeText).join(' or '));
  const type = found ?? expected[0];
  return type ? convert(unit, value, plain(type)) : value;
}

/** With several expected types, the first that fits is taken. */
export function compileExpression(text: string, scope: Scope, expected: Type | Type[] = []): Checked<Expression> {
  return attempt((problems) => {
    const unit = new Unit(text, scope, problems, translate);
    return evaluated(unit, fitted(unit, unit.compile(parse(text)), [expected].flat()));
  });
}

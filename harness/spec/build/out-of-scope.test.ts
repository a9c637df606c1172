import { expect, it } from 'vitest';
import { problemsIn } from '../fixtures/shelf.ts';

it.each([
  ['in: { a: int }, let: { to: a }, requires: [to > 0]', 'is a `let`, which is evaluated after `requires`'],
  ['in: { a: { type: int, from: to } }, let: { to: 1 }', 'is a `let`, which is evaluated after the inputs are drawn'],
  ['in: { a: int }, let: { to: 1 }, cases: [{ given: { a: to } }]', 'is a `let`, which is evaluated after the inputs'],
  ['in: { a: { type: int, from: to }, to: int }', 'is not drawn yet'],
  ['in: { a: int }, inout: { to: int }, cases: [{ given: { a: to } }]', 'is not drawn yet'],
  ['let: { a: to, to: 1 }', 'has no value yet'],
  ['cases: [{ let: { a: to, to: 1 } }]', 'has no value yet'],
  ['cases: [{ when: to > 0, let: { to: 1 } }]', 'is a `let` of a case'],
  ['cases: [{ when: "true", let: { to: 1 } }, { let: { a: to } }]', 'is a `let` of a case'],
])('says why a name is out of scope in %s', (operation, hint) => {
  const problems = problemsIn({
    'spec.yaml': `format: 1\nname: a\nversion: "1"\noperations:\n  op: { ${operation} }\n`,
  });
  expect(problems).toContainEqual(expect.stringContaining(`there is nothing called \`to\` here \`to\` ${hint}`));
});

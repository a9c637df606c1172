import { expect, test } from 'vitest';
import { redactor } from './redact.ts';

const mark = (name) => `\${${name}}`;
const value = 'k9/Zq+"é w\\x7Lm-40Rt&Vb';
const redact = redactor([{ name: 'KEY', value }]);
const bytes = (prefix = '') => Buffer.from(prefix + value);

test('a value gives way to its name', () => {
  expect(redact(`-p${value} or ${value}`)).toBe(`-p${mark('KEY')} or ${mark('KEY')}`);
});

test.for([
  ['JSON', JSON.stringify(value).slice(1, -1)],
  ['a URL', encodeURIComponent(value)],
  ['hex', bytes().toString('hex').toUpperCase()],
  ['a list of bytes', [...bytes()].join(', ')],
  ['capitals', value.replace(/[a-z]/g, (letter) => letter.toUpperCase())],
  ['its start', value.slice(0, 12)],
  ['its end', value.slice(-9)],
])('and so it does as %s', ([, form]) => expect(redact(`<${form}>`)).toBe(`<${mark('KEY…')}>`));

test.for(['', 'u:', 'bob:'])('and in base64 after %j', (prefix) => {
  for (const encoding of ['base64', 'base64url'])
    expect(redact(bytes(prefix).toString(encoding))).toMatch(/^.{0,6}\$\{KEY…\}.{0,3}$/);
});

test('ordinary text survives values that are no secrets', () => {
  const text = 'expected true, got 1 from stack1 in /usr/local/src';
  const values = { A: '1', B: 'true', C: 'stack', D: '/usr/local/lib' };
  const secrets = Object.entries(values).map(([name, value]) => ({ name, value, wholeOnly: name === 'D' }));
  expect(redactor(secrets)(text)).toBe(text);
});

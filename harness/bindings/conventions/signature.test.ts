import { expect, it } from 'vitest';
import { specFromText } from '../../spec/load.ts';
import { cArgumentType, signatureOf } from './signature.ts';

function prototype(convention, operation) {
  const types = 'errors: { BAD: 1 }\nhandles: { Box: {}, Held: { c: { size: 16 } } }';
  const spec = specFromText(
    `format: 1\nname: s\nversion: "1"\nconvention: ${convention}\n${types}\noperations:\n  f: ${operation}`,
  );
  const { returns, symbol, arguments: all } = signatureOf(spec, spec.operations[0]);
  const parameters = all.map((each) => `${cArgumentType(each)} ${each.name}`.replace('* ', '*'));
  return `${returns ? cArgumentType(returns) : 'void'} ${symbol}(${parameters.join(', ')})`;
}

it.each([
  [
    'c',
    '{ in: { a: List<int>, s: string }, out: { b: Box } }',
    'int f(const int *a, size_t a_size, const char *s, Box *b)',
  ],
  ['c', '{ out: { result: string } }', 'const char * f()'],
  ['c', '{ out: { result: bytes } }', 'void * f(size_t *result_size)'],
  ['c', '{ out: { result: int }, c: { status: return } }', 'int f(int *result)'],
  ['c', '{ out: { h: Held }, c: { status: false } }', 'void f(Held h)'],
  ['c', '{ in: { a: int }, out: { b: int }, c: { order: [b, null, a] } }', 'int f(int *b, void *fixed1, int a)'],
  ['c', '{ in: { n: int }, out: { s: { type: string, c: { pass: buffer, length: n } } } }', 'int f(int n, char *s)'],
  [
    'itaps',
    '{ in: { a: string, b: string }, out: { result: int } }',
    'void f(const char *a, const char *b, int *result, int *err, int a_len, int b_len)',
  ],
  [
    'itaps',
    '{ in: { a: bytes }, out: { b: bytes } }',
    'void f(const void *a, int a_size, void *b, int *b_allocated, int *b_size, int *err)',
  ],
  ['itaps', '{ inout: { a: List<bool> } }', 'void f(int *a, int a_size, int *err)'],
  ['itaps', '{ in: { n: int }, out: { s: { type: string, c: { length: n } } } }', 'void f(char *s, int *err, int n)'],
  ['itaps', '{ out: { s: string }, c: { status: false } }', 'void f(char *s, int s_len)'],
  [
    'sidl',
    '{ in: { a: List<int> }, inout: { s: string }, out: { result: string } }',
    'char * f(const int32_t *a, char **s, void **ex)',
  ],
])('%s: %s', (convention, operation, expected) => expect(prototype(convention, operation)).toBe(expected));

it.each([
  ['{ in: { a: int }, c: { order: [b] } }', /`order` names b, which is not a parameter/],
  ['{ in: { a: int, b: int }, c: { order: [b] } }', /`order` leaves out a/],
  ['{ out: { a: { type: Box, c: { validIf: b } } } }', /`validIf` of a has to name another output/],
  ['{ out: { a: { type: List<int>, c: { length: n } } } }', /`length` of a has to be/],
  ['{ out: { a: { type: List<int>, c: { pass: bare } } } }', /a bare output list needs/],
  ['{ in: { a: int? } }', /an optional value that is not a pointer/],
  ['{ c: { error: WORSE } }', /`error` names WORSE/],
  ['{ c: { status: null } }', /needs an output named result/],
  ['{ c: { memory: read } }', /`memory: read` takes a handle and an index/],
  ['{ c: { symbol: "f(); g" } }', /has to be a C identifier/],
])('refuses %s', (operation, message) => expect(() => prototype('c', operation)).toThrow(message));

it('takes an address of zero behind a returned pointer for a value, and not for null', () => {
  const operation = '{ out: { result: { type: opaque?, c: { pass: pointer } } } }';
  const spec = specFromText(`format: 1\nname: s\nversion: "1"\noperations:\n  f: ${operation}`);
  const [result] = signatureOf(spec, spec.operations[0]).parameters;
  expect([result.nullable, Boolean(result.element.nullable)]).toEqual([true, false]);
});

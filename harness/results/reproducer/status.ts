/** The C that tells how a call ended. */

import { commentText, stringLiteral } from '../../bindings/c/c-text.ts';
import type { CArgument } from '../../bindings/conventions/convention.ts';
import { exceptionTypes, RUNTIME } from '../../bindings/conventions/sidl.ts';
import type { Operation } from '../../spec/spec.ts';
import type { CallWriter } from './passing.ts';

export interface Status {
  /** Statements that check that the status is well formed. */
  checks: string[];
  /** True when the call was refused. Absent for a function that cannot refuse. */
  failed?: string;
  /** Arguments for printf that say how. */
  shown: string;
  /** True when it was refused with this error of the spec, or with `undefined` for one that the spec lacks. */
  is(error: string | undefined): string;
  /** Statements that let go of a refusal. */
  release: string[];
}

function coded(writer: CallWriter, operation: Operation, status: string, failed: string): Status {
  const { errno } = writer.signature;
  const code = errno ? 'cause' : status;
  const { errors, c } = writer.program.spec;
  const eitherSign = writer.signature.status === 'negative' && !errno;
  const value = (each: number) => (eitherSign ? -Math.abs(each) : each);
  const listed = errors.flatMap((error) =>
    error.code === undefined ? [] : [{ name: error.name, code: value(error.code) }],
  );
  const unlisted = [failed, ...listed.map((error) => `${code} != ${error.code}`)].join(' && ');
  const is = (error: string | undefined) => {
    const own = listed
      .filter(({ name }) => name === error)
      .map((each) => `${code} == ${each.code} /* ${commentText(each.name)} */`);
    return [...own, ...(error === (operation.c.error ?? c.error) ? [`(${unlisted})`] : [])].join(' || ') || '0';
  };
  return { checks: [], failed, shown: `"${errno ? 'errno' : 'status'} %ld", (long)${code}`, is, release: [] };
}

function thrown(writer: CallWriter, operation: Operation, ex: string): Status {
  const { spec } = writer.program;
  const types = exceptionTypes(spec);
  const is = (error: string | undefined) => {
    const at = types.findIndex((each) => each.error === error);
    const tests = types.map(({ type }) => `is_type(${ex}, ${stringLiteral(type)})`);
    const none = (before: string[]) => [ex, ...before.map((test) => `!${test}`)].join(' && ');
    const own = at < 0 ? [] : [`(${none(tests.slice(0, at))} && ${tests[at]})`];
    return [...own, ...(error === (operation.c.error ?? spec.c.error) ? [`(${none(tests)})`] : [])].join(' || ') || '0';
  };
  return {
    checks: [],
    failed: `${ex} != NULL`,
    shown: '"an exception"',
    is,
    release: [`release("${RUNTIME.release}", ${ex});`],
  };
}

/** Passes the status argument, if there is one. */
export function statusOf(writer: CallWriter, operation: Operation): Status {
  const argument = writer.signature.arguments.find(
    ({ role }) => role === 'status' || role === 'exception',
  ) as CArgument;
  switch (writer.signature.status) {
    case 'argument': {
      const err = writer.cell(argument);
      return {
        ...coded(writer, operation, `*${err}`, `*${err} != 0`),
        checks: [`check_set("err", ${err}, sizeof *${err});`],
      };
    }
    case 'exception':
      return thrown(writer, operation, `*${writer.cell(argument, 'NULL')}`);
    case 'return':
      return coded(writer, operation, 'returned', 'returned != 0');
    case 'negative':
      return coded(writer, operation, 'returned', 'returned < 0');
    case 'errno':
      return coded(writer, operation, 'cause', 'cause != 0');
    case 'null':
    case 'zero':
      if (writer.signature.errno) return coded(writer, operation, 'cause', '!returned');
      return {
        checks: [],
        failed: '!returned',
        shown: '"a failure"',
        is: (error) => (error ? '!returned' : '0'),
        release: [],
      };
    default:
      return { checks: [], shown: '""', is: () => '0', release: [] };
  }
}

/** The code that turns a callback's C arguments into values, and its answer into C. */
import type { CArgument, Passing, Signature } from '../../bindings/conventions/convention.ts';
import { argumentOf } from '../../bindings/conventions/passing.ts';
import { fromForeign, readElements, toForeign } from './value-code.ts';

/** A function of `answer`, which is the callback, and then the C arguments. */
export function callbackCode(signature: Signature): string {
  const given = (argument: CArgument | undefined) => `c${signature.arguments.indexOf(argument as CArgument)}`;
  const ownerOf = ({ parameter }: Passing) => ({
    onHeap: true,
    free: 'undefined',
    name: JSON.stringify(`${parameter.name} of ${signature.symbol}`),
  });

  function lengthOf(passing: Passing): string | undefined {
    const { length } = passing.parameter.c;
    const other = signature.parameters.find(({ parameter }) => parameter.name === length);
    const count = argumentOf(passing, 'count') ?? other?.arguments[0];
    return passing.form === 'reference' ? '1' : count ? `Number(${given(count)})` : length?.toString();
  }

  function received(passing: Passing): string {
    const { form, element, nullable } = passing;
    const [data, owner, count] = [given(passing.arguments[0]), ownerOf(passing), lengthOf(passing)];
    if (form === 'value') return fromForeign(element, data, owner);
    if (count === undefined) return `takeString(${owner.name}, canonical(${data}), ${nullable}, undefined)`;
    const copy = `takeElements(${owner.name}, canonical(${data}), ${count}, ${count}, ${element.size}, undefined)`;
    return `${nullable} && ${data} == 0 ? null : ${readElements(passing, copy, count, owner)}`;
  }

  const result = signature.parameters.find(({ form }) => form === 'return');
  return `function (answer, ${signature.arguments.map(given)}) {
    const result = answer(${signature.parameters.filter(({ input }) => input >= 0).map(received)});
    ${result ? `return ${toForeign(result.element, 'result', ownerOf(result))};` : ''}
  }`;
}

/** The rule that verbs come in pairs, such as create and destroy. */
import type { Operation, Spec, Type } from '../../../spec/spec.ts';

export interface Unpaired {
  operation: Operation;
  message: string;
  hint: string;
}

type Pair = [string, string];

/** `addEntToSet` and `rmvEntFromSet` act on the same thing. */
const PREPOSITIONS = ['to', 'from', 'into', 'onto', 'in', 'out', 'of', 'on', 'off'];
const EXEMPT = 'or list it under `naming.exempt` with the reason.';

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}

/** The rest of the name, if it has the verb. */
function objectOf(name: string, verb: string): string | undefined {
  const words = wordsOf(name);
  const index = words.indexOf(verb.toLowerCase());
  if (index < 0) return undefined;
  return words.filter((word, position) => position !== index && !PREPOSITIONS.includes(word)).join(' ');
}

const hasVerb = ({ name }: Operation, verb: string) => objectOf(name, verb) !== undefined;

function handleIn(type: Type): string | undefined {
  if (type.kind === 'handle') return type.name;
  return 'of' in type ? handleIn(type.of) : undefined;
}

function created({ cases, outputs }: Operation): (string | undefined)[] {
  const names = cases.flatMap((each) => [...each.creates, ...each.adopts]);
  return outputs.filter(({ name }) => names.includes(name)).map(({ type }) => handleIn(type));
}

/** The handle type of an input that it destroys. */
function destroyed({ cases, inputs }: Operation): string | undefined {
  const types = cases.flatMap(({ destroys }) => destroys.map(({ type }) => handleIn(type)));
  return inputs.map(({ type }) => handleIn(type)).find((type) => type !== undefined && types.includes(type));
}

export function unpairedVerbs(spec: Spec): Unpaired[] {
  const { pairs } = spec.naming;
  if (pairs.length === 0) return [];
  const creators = new Map<string | undefined, Operation[]>();
  for (const operation of spec.operations) {
    for (const type of new Set(created(operation))) creators.set(type, (creators.get(type) ?? []).concat(operation));
  }
  creators.delete(undefined);
  const lifecycles = spec.operations.flatMap((operation) => lifecycle(pairs, operation, creators) ?? []);
  const reported = new Set(lifecycles.map(({ operation }) => operation));
  const lone = pairs.flatMap((pair) => withoutPartner(spec, pair));
  return [...lifecycles, ...lone.filter(({ operation }) => !reported.has(operation))];
}

/** What destroys a handle has to use the verb that pairs with the one that created it. */
function lifecycle(
  pairs: Pair[],
  operation: Operation,
  byType: Map<string | undefined, Operation[]>,
): Unpaired | undefined {
  const type = destroyed(operation);
  const creators = byType.get(type) ?? [];
  const used = pairs.filter(([verb]) => creators.some((creator) => hasVerb(creator, verb)));
  if (creators.length === 0 || used.some(([, verb]) => hasVerb(operation, verb))) return undefined;
  const { name } = operation;
  const [pair] = used;
  if (!pair) {
    const creator = creators.find(({ cases }) => cases.some(({ creates }) => creates.length > 0)) ?? creators[0];
    const listed = pairs.map((each) => each.join('/')).join(', ');
    return {
      operation,
      message: `\`${creator?.name}\` and \`${name}\` create and destroy each ${type}, but their verbs are not a pair`,
      hint: `Name them with one of the pairs (${listed}), ${EXEMPT.replace('it', `\`${name}\``)}`,
    };
  }
  const [make, undo] = pair;
  const named = creators.filter((creator) => hasVerb(creator, make));
  const ending = (other: Operation) => name.endsWith(other.name.slice(other.name.indexOf(make) + make.length));
  const creator = named.find(ending) ?? named[0];
  const better = ending(creator ?? operation) ? creator?.name.replace(make, undo) : undefined;
  return {
    operation,
    message: `\`${name}\` undoes \`${creator?.name}\`, but \`${make}\` pairs with \`${undo}\``,
    hint: `${better?.includes(undo) ? `Call it \`${better}\`` : `Name it with \`${undo}\``}, ${EXEMPT}`,
  };
}

/** Several ways to create a thing may share one way to destroy it. Otherwise each verb needs its partner. */
function withoutPartner({ operations }: Spec, pair: Pair): Unpaired[] {
  const destroyable = new Set(operations.flatMap((operation) => destroyed(operation) ?? []));
  const objects = (verb: string) => new Set(operations.map(({ name }) => objectOf(name, verb)));
  const sides: Pair[] = [pair, [pair[1], pair[0]]];
  return sides.flatMap(([verb, partner]) => {
    const partners = objects(partner);
    return operations.flatMap((operation) => {
      const object = objectOf(operation.name, verb);
      const types = verb === pair[0] ? created(operation) : [destroyed(operation)];
      if (object === undefined || partners.has(object) || types.some((type) => type && destroyable.has(type)))
        return [];
      const message = `\`${operation.name}\` has no \`${partner}\` to pair with`;
      return [{ operation, message, hint: `Add one, rename this, ${EXEMPT}` }];
    });
  });
}

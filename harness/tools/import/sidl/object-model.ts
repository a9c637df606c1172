/** What every SIDL object has to do, whatever its class: count its references and know its own identity and types. */
import { type Draft, requirement, updating } from '../draft.ts';

const SOURCE = 'SIDL, sidl.BaseInterface';

export const STATE_NAMES = ['addedReferences', 'typeNames'];

/** A reference that a method hands out is not counted, so the model never releases more than it holds. */
export function objectState(root: string): Draft {
  return { addedReferences: `Map<${root}, int>`, typeNames: `Map<${root}, List<string>>` };
}

export function constructorKeys(type: string, typeNames: string[], source: string): Draft {
  const says = `A new ${type} can be created.`;
  const updates = { 'typeNames[out.result]': `[${typeNames.map((name) => `'${name}'`).join(', ')}]` };
  return {
    owner: type,
    method: '_create',
    static: true,
    out: { result: type },
    cases: [{ ...requirement(`${type}._create`, says, source), creates: ['result'], ...updating(updates) }],
  };
}

const count = 'addedReferences[self]';
const added = 'get(addedReferences, self, 0)';

/** By method of sidl.BaseInterface. `argument` is the name of its one argument. */
export function objectCases(method: string, argument = ''): Draft[] | undefined {
  const rule = (id: string, says: string): Draft => requirement(`sidl.${id}`, says, SOURCE);
  switch (method) {
    case 'addRef':
      return [
        { ...rule('addRef', 'A reference can be added to an object.'), ...updating({ [count]: `${added} + 1` }) },
      ];
    case 'deleteRef':
      return [
        {
          ...rule('deleteRef', 'An object lives on while it has another reference.'),
          when: `${added} > 0`,
          ...updating({ [count]: `${added} - 1` }),
        },
        { ...rule('deleteRef.last', "An object's last reference can be released."), weight: 0.5, destroys: 'self' },
      ];
    case 'isSame':
      return [
        {
          ...rule('isSame', 'An object is the same as itself, and as no other that was created.'),
          when: `self == ${argument} || (has(typeNames, self) && has(typeNames, ${argument}))`,
          returns: { result: `self == ${argument}` },
        },
      ];
    case 'isType':
      return [
        {
          ...rule(
            'isType',
            'An object has the full names of its class and of all that it inherits from, and no others.',
          ),
          when: 'has(typeNames, self)',
          given: { [argument]: 'oneOf(pick(flatten(values(typeNames))), any(string))' },
          returns: { result: `has(typeNames[self], ${argument})` },
        },
      ];
    default:
      return undefined;
  }
}

/** The code that passes a parameter through a member of the struct behind a handle. */
import type { Passing } from '../../bindings/conventions/convention.ts';
import type { HandleField } from '../../bindings/conventions/handle-fields.ts';
import type { Member } from '../../bindings/conventions/struct-layout.ts';
import type { CallCode } from './call-code.ts';
import { POISON } from './patterns.ts';
import { readElements, readMember, write, writeMember } from './value-code.ts';

/** The struct may be the library's, outside the arena. So members are made up in the arena and copied over. */
export function addField(code: CallCode, passing: Passing, field: HandleField): void {
  const { struct, member, count } = field;
  const { input, output, parameter } = passing;
  const { raw } = member.type;
  const owner = code.ownership(passing);
  const handle = code.signature.parameters.find((each) => each.parameter.name === field.handle) as Passing;
  const known = handle.input >= 0 || handle.form === 'storage';
  const address = handle.input >= 0 ? `a${handle.input}` : known ? `base + q${handle.output}` : `o${handle.output}`;
  const id = code.signature.parameters.indexOf(passing);
  const [draft, copy, room, start] = [`draft${id}`, `copy${id}`, `capacity${id}`, `start${id}`];
  const members = count?.counts ? [member, count] : [member];
  const each = (statement: (member: Member) => string) => members.map(statement).join(' ');
  const store = each(({ offset, type }) => `storeMember(${address}, ${draft}, ${offset}, ${type.size});`);
  const isRoom = input < 0 && parameter.c.length !== undefined;

  if (input >= 0) {
    code.readOnly.push(
      `const ${draft} = zeros(${struct.size}); ${writeMember(struct, member, draft, `a${input}`, owner)}`,
    );
    code.writable.push(store);
  } else if (isRoom && raw) {
    const bytes = `${room} * ${raw.element.size}`;
    code.writable.push(
      `const ${draft} = zeros(${struct.size}), ${room} = Math.max(0, ${code.quantity(parameter.c.length ?? 0)});`,
      `const ${start} = lend(${owner.name}, ${bytes}); fill(${start}, ${bytes}, ${POISON});`,
      `putWide(${draft} + ${member.offset}, base + ${start});`,
      count ? write(count.type, `${draft} + ${count.offset}`, room, owner) : '',
      store,
    );
  }
  // What was lent for one call is gone after it, so the struct must not go on pointing there.
  if ((input >= 0 || isRoom) && raw && raw.length === undefined && !parameter.c.keep) {
    code.withdrawals.push(
      each(({ offset, type }) => `storeMember(${address}, zeros(${struct.size}), ${offset}, ${type.size});`),
    );
  }
  if (output < 0) return;

  const copying = `const ${copy} = copyStruct(${address}, ${struct.size});`;
  if (known) code.copies.push(copying);
  let value = readMember(struct, member, copy, owner);
  if (isRoom && raw) {
    const left = count ? `Number(${readMember(struct, count, copy, owner)})` : 'undefined';
    const end = `getWide(${copy} + ${member.offset})`;
    value = readElements(
      raw,
      start,
      `advanced(${owner.name}, ${start}, ${end}, ${room}, ${left}, ${raw.element.size})`,
      owner,
    );
  }
  code.outputs[output] = `{ ${known ? '' : copying} o${output} = ${value}; }`;
}

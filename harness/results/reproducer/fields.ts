/** The C that passes a parameter through a member of the struct behind a handle. */
import { declaration, memberLiteral, safeName, stringLiteral, typeName } from '../../bindings/c/c-text.ts';
import type { Passing } from '../../bindings/conventions/convention.ts';
import type { HandleField } from '../../bindings/conventions/handle-fields.ts';
import type { Member } from '../../bindings/conventions/struct-layout.ts';
import type { CallWriter } from './passing.ts';

export function passField(writer: CallWriter, passing: Passing, field: HandleField): void {
  const { struct, member, count } = field;
  const { input, output, parameter, element, shape } = passing;
  const { raw } = member.type;
  const handle = writer.signature.parameters.find((each) => each.parameter.name === field.handle) as Passing;
  const isNull = handle.input >= 0 && writer.given(handle) === null;
  const pointer =
    handle.input >= 0
      ? writer.literal(handle, handle.element, writer.given(handle))
      : writer.received.get(handle)?.value;
  const type = typeName(struct);
  const whole = isNull ? `(${type}){0}` : `(*(${type} *)${pointer})`;
  const at = ({ name }: Member, holder = whole) => `${holder}.${safeName(name)}`;
  const members = count?.counts ? [member, count] : [member];
  const label = stringLiteral(parameter.name);
  writer.program.declareType(struct);

  const room =
    input < 0 && parameter.c.length !== undefined
      ? Math.max(0, Number(writer.quantity(parameter.c.length)))
      : undefined;
  const start = writer.local(parameter.name);
  if (room !== undefined) {
    writer.before.push(
      `${declaration(`${typeName(element)} *`, start)} = output(${label}, ${room} * sizeof *${start});`,
    );
    writer.before.push(`${at(member)} = ${start};`, ...(count ? [`${at(count)} = ${room};`] : []));
  }
  for (const each of input >= 0 ? members : []) {
    const value = memberLiteral(struct, each, writer.given(passing), writer.literals(passing));
    const isAggregate = each.type.kind === 'struct' || each.type.raw?.length !== undefined;
    const source = at(each, `(${type}){.${safeName(each.name)} = ${value}}`);
    writer.before.push(
      isAggregate ? `memcpy(&${at(each)}, &${source}, sizeof ${at(each)});` : `${at(each)} = ${value};`,
    );
  }
  if ((input >= 0 || room !== undefined) && raw && raw.length === undefined && !parameter.c.keep) {
    writer.withdrawals.push(members.map((each) => `${at(each)} = 0;`).join(' '));
  }
  if (output < 0) return;

  // The copy is made before the pointers are cleared. A handle that the call gives is read where it is.
  const copy = handle.input >= 0 || handle.form === 'storage' ? writer.local(`${parameter.name}_after`) : whole;
  if (copy !== whole) writer.after.push(`const ${type} ${copy} = ${whole}; (void)${copy};`);
  const left = count && `(long)${at(count, copy)}`;
  if (room !== undefined) {
    const written = `advanced(${label}, ${start}, ${at(member, copy)}, ${room}, ${left ?? -1}, sizeof *${start})`;
    const value = shape === 'string' ? `strndup(${start}, ${written})` : start;
    writer.received.set(passing, { checks: [`${written};`], value, count: written, frees: [] });
    return;
  }
  const length = raw && String(raw.length ?? left ?? `(${at(member, copy)} != NULL)`);
  const value = shape === 'string' ? `strndup(${at(member, copy)}, ${length})` : at(member, copy);
  writer.received.set(passing, { checks: [], value, count: length, frees: [] });
}

/** The Fortran module with the old names beside the new, so that a program which uses it compiles as it is. */
import { emitFortran } from '../../../bindings/fortran/module.ts';
import { fortranNames, statement } from '../../../bindings/fortran/procedures.ts';
import type { GeneratedFile } from '../../../bindings/generated-file.ts';
import type { Sides } from '../../diff/change.ts';
import { symbolChanges } from '../../propose/symbol-changes.ts';
import { movedFunctions } from './moved.ts';

interface Alias {
  from: string;
  to: string;
  /** Without one, the alias is the same entity under another name, and so cannot be marked as deprecated. */
  declaration?: string | undefined;
}

const spelled = (name: string): string => fortranNames()(name);

function aliasesOf(sides: Sides): Alias[] {
  const procedures = movedFunctions(sides).map(({ from: symbol, entry }): Alias => {
    const [from, to] = [spelled(symbol), spelled(entry.symbol)];
    const declaration = `procedure(${to}), bind(c, name='${entry.symbol}') :: ${from}`;
    return { from, to, declaration: entry.signature.slot === undefined ? declaration : undefined };
  });
  const others = symbolChanges(sides).flatMap(({ what, old, new: now }): Alias[] => {
    if (what === 'operation' || !old || !now) return [];
    const [from, to] = [spelled(old.c), spelled(now.c)];
    return [
      { from, to, declaration: what === 'type' ? undefined : `integer(kind(${to})), parameter :: ${from} = ${to}` },
    ];
  });
  return [...procedures, ...others];
}

/** Fortran renames a derived type only in a `use`, so the bindings become an inner module. */
export function fortranWithAliases(sides: Sides): GeneratedFile[] {
  return emitFortran(sides.next).map((file) => {
    const code = file.text.replace(/!.*|&\n\s*&?/g, '').toLowerCase();
    const declared = new Set(code.match(/(?<=(?:parameter|bind\(c\)) :: +|(?:function|subroutine) +)\w+/g));
    const aliases = aliasesOf(sides).filter(
      ({ from, to }) => declared.has(to.toLowerCase()) && !declared.has(from.toLowerCase()),
    );
    const name = /^module (\w+)$/m.exec(file.text)?.[1];
    if (name === undefined || aliases.length === 0) return file;
    const inner = spelled(`${name}_current`);
    const lines = [
      '! The same, and beside it the names that things used to have.',
      `module ${name}`,
      `  use ${inner}`,
      ...aliases.flatMap(({ from, to, declaration }) =>
        declaration ? [] : statement(`use ${inner}, only: ${to}, ${from} => ${to}`, '  '),
      ),
      '  implicit none',
      ...aliases.flatMap(({ from, declaration }) =>
        declaration ? [...statement(declaration, '  '), `  !GCC$ ATTRIBUTES DEPRECATED :: ${from}`] : [],
      ),
      'end module',
    ];
    return { ...file, text: `${file.text.replace(/^module \w+$/m, `module ${inner}`)}\n${lines.join('\n')}\n` };
  });
}

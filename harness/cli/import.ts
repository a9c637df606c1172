import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('import')
    .description('Turn C headers, TypeScript declarations, SIDL or PODS-style IDL files into a spec.')
    .argument('<file...>', 'the interface files; together they make one spec')
    .requiredOption('--out <dir>', 'the folder for spec.yaml')
    .option(
      '--include <dir>',
      'a folder to search for packages and included files (repeatable)',
      (folder: string, folders: string[] = []) => [...folders, folder],
    )
    .option(
      '--define <name[=value]>',
      'a macro to define, or the type of a generic, as K=string (repeatable)',
      (define: string, defines: string[] = []) => [...defines, define],
    )
    .addHelpText(
      'after',
      '\nExamples:\n  plumbline import /usr/include/zlib.h --out zlib\n  plumbline import node_modules/denque/index.d.ts --out denque\n  plumbline import shapes.sidl --out spec\n  plumbline import forms.idl --include idl --out spec',
    )
    .action(async (files: string[], options: { out: string; include?: string[]; define?: string[] }) => {
      const { importCommand } = await import('../tools/import/import-command.ts');
      const { terminalStyle } = await import('../text/terminal-style.ts');
      const style = terminalStyle(process.stderr);
      const { notes, summary } = importCommand(files, options.include ?? [], options.out, style, options.define);
      for (const note of notes) console.error(`${note}\n`);
      console.log(summary.join('\n'));
    });
}

import { type Command, Option } from 'commander';
import type { GenerateOptions } from '../tools/generate/plan.ts';

const EXAMPLES = `
Examples:
  plumbline generate spec --lang c --out gen
  plumbline generate spec --lang ts --out gen --skeleton --skeleton-dir src
  plumbline generate spec --lang c --out gen --check`;

export function register(program: Command): void {
  program
    .command('generate')
    .description("Write a spec's bindings, and skeletons to fill in.")
    .argument('<spec>', 'a bundled name, a path, or REV:PATH')
    .addOption(
      new Option('--lang <language>', 'the language').choices(['ts', 'c', 'fortran', 'python']).makeOptionMandatory(),
    )
    .requiredOption('--out <dir>', 'the output root')
    .option('--skeleton', 'also write skeletons, keeping the code between their markers')
    .option('--skeleton-dir <dir>', 'keep the skeletons in this folder, apart from the output root')
    .addOption(
      new Option('--layout <layout>', 'skeletons side by side, or in a folder for each package')
        .choices(['flat', 'package'])
        .default('flat'),
    )
    .option(
      '--proposal <file>',
      'generate for the spec as this proposal changes it, with migration files (repeatable)',
      (file: string, files: string[] = []) => [...files, file],
    )
    .option('--check', 'write nothing; exit with status 1 if a file is out of date')
    .option('--depfile <file>', 'write a dependency file for make or ninja')
    .option('--depfile-target <name>', 'the one target of the dependency file, in place of the generated files')
    .addHelpText('after', EXAMPLES)
    .action(async (reference: string, options: GenerateOptions & { check?: boolean; proposal?: string[] }) => {
      const { withMigration } = await import('../tools/generate/migration/migration.ts');
      const { planGeneration } = await import('../tools/generate/plan.ts');
      const { carryOut, checkPlan } = await import('../tools/generate/generate.ts');
      const { paint, terminalStyle } = await import('../text/terminal-style.ts');
      const { spec, files } = withMigration(reference, options.proposal ?? [], options);
      const plan = planGeneration(spec, options, files);
      const { lines, warnings, stale } = options.check ? checkPlan(plan) : carryOut(plan);
      console.log(lines.join('\n'));
      for (const warning of warnings)
        console.error(`${paint(terminalStyle(process.stderr), 'warn', 'warning')}: ${warning}`);
      process.exitCode = stale ? 1 : 0;
    });
}

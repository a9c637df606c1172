import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('check')
    .summary('find the mistakes in a spec, a proposal, a suite or a baseline')
    .description(
      'Report every mistake in a spec or a proposal, and lint its names. A suite is checked with the specs and the ' +
        'baseline that it names, and no target is started.',
    )
    .argument('<spec|suite|baseline>', 'a path, or for a spec also a bundled name or REV:PATH')
    .option('--strict', 'exit with status 1 if there is a warning')
    .option('--json', 'print the diagnostics as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  plumbline check specs/queue\n  plumbline check main:specs/queue --strict\n  plumbline check nightly.yaml',
    )
    .action(async (reference: string, options: { strict?: boolean; json?: boolean }) => {
      const { checkSpec, renderCheck } = await import('../tools/check/checked.ts');
      const { terminalStyle } = await import('../text/terminal-style.ts');
      const { locate } = await import('../spec/files/locate.ts');
      const { prebuiltSpec } = await import('../spec/prebuilt.ts');
      const recalled = prebuiltSpec(locate(reference, process.cwd()));
      const checked = recalled
        ? checkSpec(recalled)
        : (await import('../tools/check/check-file.ts')).checkFile(reference);
      const failed = checked.diagnostics.some(({ severity }) => severity === 'error');
      const stream = failed && !options.json ? process.stderr : process.stdout;
      stream.write(
        `${options.json ? JSON.stringify(checked, null, 2) : renderCheck(checked, terminalStyle(stream))}\n`,
      );
      process.exitCode = failed ? 2 : options.strict && checked.diagnostics.length > 0 ? 1 : 0;
    });
}

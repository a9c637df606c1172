import type { Command } from 'commander';
import { repeated } from './flags.ts';

export function register(program: Command): void {
  program
    .command('docs')
    .summary('write the HTML reference for a spec')
    .description("Write a spec's reference as one HTML page, with every binding's signatures and every requirement.")
    .argument('<spec>', 'a bundled name, a path, or REV:PATH')
    .requiredOption('--out <dir>', 'where index.html goes')
    .option(
      '--proposal <file>',
      'show the spec as this proposal changes it, and mark the changes; may be repeated',
      repeated,
    )
    .addHelpText('after', '\nExample:\n  plumbline docs specs/queue --out site')
    .action(async (reference: string, { out, proposal }: { out: string; proposal?: string[] }) => {
      const { loadSpec } = await import('../spec/load.ts');
      const { writeReference } = await import('../tools/docs/page.ts');
      const { proposedIn } = await import('../tools/docs/proposed.ts');
      const spec = loadSpec(reference, { proposals: proposal });
      console.log(writeReference(spec, out, proposedIn(spec, reference)).join('\n'));
    });
}

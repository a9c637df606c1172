import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('init')
    .description('Write a tiny spec, an implementation and a suite to start from.')
    .argument('[dir]', 'the folder to write them to', '.')
    .addHelpText('after', '\nExample:\n  plumbline init stack && plumbline run stack/suite.yaml')
    .action(async (folder: string) => {
      const { writeStarter } = await import('../tools/generate/starter.ts');
      const files = writeStarter(folder);
      const suite = files.at(-1) ?? '';
      const quoted = /^[\w./-]+$/.test(suite) ? suite : `'${suite.replaceAll("'", "'\\''")}'`;
      console.log(`${files.map((file) => `Wrote ${file}\n`).join('')}\nNext: plumbline run ${quoted}`);
    });
}

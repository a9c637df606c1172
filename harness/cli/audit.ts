import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { addTargetFlags, names, seconds, wholeNumber } from './flags.ts';

export function register(program: Command): void {
  const command = program
    .command('audit')
    .summary('find what a spec lets through')
    .description(
      'Sabotage a sound implementation, one operation at a time, and list what the spec does not catch. With no ' +
        "target, sabotage the spec's reference implementation.",
    )
    .argument('<spec>', 'a bundled spec, the path of a spec, or REV:PATH');
  const flags = addTargetFlags(command, 'to sabotage');
  command
    .option('--seed <n>', 'the seed of every random choice (default: a new one)', wholeNumber(0))
    .option('--calls <n>', 'the most calls to aim at one operation', wholeNumber(1), 6000)
    .option('--only <names>', 'sabotage only these operations or groups, separated by commas', names)
    .option('--workers <n>', 'worker processes (default: one for each core)', wholeNumber(1, 1024))
    .option('--timeout <seconds>', 'how long one call may take', seconds)
    .option('--json', 'print the result as JSON')
    .addHelpText(
      'after',
      `
Examples:
  plumbline audit spec.yaml --module src/bag.ts
  plumbline audit imesh --only links --seed 1

Exit status: 0 no open hole, 1 a hole or an unsound target, 2 bad usage or input, 3 the target could not be started.`,
    )
    .action(async (reference: string, { seed = randomInt(2 ** 31), calls, only, workers, timeout, json }) => {
      const { auditInTerminal } = await import('../tools/audit/in-terminal.ts');
      process.exitCode = await auditInTerminal(reference, flags, { seed, calls, only, workers, timeout, json });
    });
}

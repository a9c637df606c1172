import type { Command } from 'commander';
import { addTargetFlags, seconds } from './flags.ts';

export function register(program: Command): void {
  const command = program
    .command('replay')
    .summary("make a finding's calls again")
    .description("Make a finding's calls again, on the target that it was found on or on the ones given here.")
    .argument('<files...>', 'replay files, from the results folder of a run');
  const flags = addTargetFlags(command);
  command
    .option('--timeout <seconds>', 'how long one call may take (default: as in the run)', seconds)
    .addHelpText(
      'after',
      `
Example:
  plumbline replay reports/latest/replays/bag.take-1f0c52aa.json --lib ./libbag.so

Exit status: 0 the calls pass, 1 they fail, 2 bad usage or input, 3 a target could not be started.
Of several files, the highest status counts.`,
    )
    .action(async (files: [string, ...string[]], { timeout }: { timeout?: number }) => {
      const { terminalStyle } = await import('../text/terminal-style.ts');
      const { replayFiles } = await import('../runner/suite/replay.ts');
      const style = terminalStyle(process.stdout);
      process.exitCode = await replayFiles(files, { flags, timeout, style, print: console.log, warn: console.error });
    });
}

import type { Command } from 'commander';
import { addTargetFlags, seconds } from './flags.ts';

export function register(program: Command): void {
  const command = program
    .command('replay')
    .summary("make a finding's calls again")
    .description("Make a finding's calls again, on the target that it was found on or on the ones given here.")
    .argument('<file>', 'a replay file, from the results folder of a run');
  const flags = addTargetFlags(command);
  command
    .option('--timeout <seconds>', 'how long one call may take (default: as in the run)', seconds)
    .addHelpText(
      'after',
      `
Example:
  plumbline replay reports/latest/replays/bag.take-1f0c52aa.json --lib ./libbag.so

Exit status: 0 the calls pass, 1 they fail, 2 bad usage or input, 3 a target could not be started.`,
    )
    .action(async (file: string, { timeout }: { timeout?: number }) => {
      const { terminalStyle } = await import('../results/render/terminal-style.ts');
      const { replayFile } = await import('../suite/replay.ts');
      const style = terminalStyle(process.stdout);
      process.exitCode = await replayFile(file, { flags, timeout, style, print: console.log });
    });
}

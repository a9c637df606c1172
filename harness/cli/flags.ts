/** The flags that commands share, and how their values are read. */
import { type Command, InvalidArgumentError } from 'commander';
import type { TargetFlag } from '../runner/suite/plan.ts';

export function nonEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

/** Adds `--module`, `--lib` and `--exec`. The list fills as they are parsed, in the order given. */
export function addTargetFlags(command: Command, purpose = 'to check; may be repeated'): TargetFlag[] {
  const flags: TargetFlag[] = [];
  const collect = (kind: TargetFlag['kind']) => (value: string) => {
    flags.push({ kind, value: nonEmpty(value) });
  };
  command
    .option(
      '--module <file>',
      `a JavaScript or TypeScript module, or an installed package, ${purpose}`,
      collect('module'),
    )
    .option('--lib <file>', `a shared library ${purpose}`, collect('lib'))
    .option('--exec <command>', `a command that starts an adapter ${purpose}`, collect('exec'));
  return flags;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+(e\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It has to be a whole number from ${least} to ${most}.`);
  };
}

export function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= 86_400) return value;
  throw new InvalidArgumentError('It has to be a number of seconds above 0, and a day at most.');
}

export function shard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It has to be I/N with I from 1 to N, such as 2/4.');
}

export function names(text: string, earlier: string[] = []): string[] {
  const given = text.split(',').flatMap((name) => name.trim() || []);
  if (given.length === 0) throw new InvalidArgumentError('It holds no name.');
  return [...earlier, ...given];
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

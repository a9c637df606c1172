/** The scorer's output: a line for each trial, then the totals. */
import type { Trial } from './score.ts';

const count = (value: number): string => value.toLocaleString('en-US');

export function renderTrial({ fault, seed, calls, caught, blamed, strays }: Trial): string {
  const outcome = blamed ? 'caught' : caught ? 'MISBLAMED' : 'MISSED';
  const note = !caught ? fault.says : strays.length > 0 ? `${blamed ? 'also ' : ''}blames ${strays.join(', ')}` : '';
  return `${outcome.padEnd(9)}  ${fault.name.padEnd(40)}  seed ${seed}  ${count(calls).padStart(9)} calls  ${note}`.trimEnd();
}

export function renderEvidence({ fresh }: Trial): string[] {
  return fresh.flatMap(({ requirement, signature, message, trace }) => [
    `    ${requirement} (${signature}): ${message}`,
    ...trace.map(({ text, blamed }) => `    ${blamed ? '>' : ' '} ${text}`),
  ]);
}

export function renderTotals(trials: Trial[]): string[] {
  const faults = new Set(trials.map(({ fault }) => fault));
  const missed = new Set(trials.filter(({ caught }) => !caught).map(({ fault }) => fault));
  const seeds = new Set(trials.map(({ seed }) => seed)).size;
  const share = (label: string, part: Trial[]): string =>
    `${label}: ${part.length} of ${trials.length} runs (${Math.floor((100 * part.length) / trials.length)}%)`;
  const caught = trials.filter((trial) => trial.caught).sort((a, b) => a.calls - b.calls);
  const [median, slowest] = [caught[caught.length >> 1], caught.at(-1)];
  return [
    `Caught on ${seeds === 1 ? 'the one seed' : `each of ${seeds} seeds`}: ${faults.size - missed.size} of ${faults.size} faults`,
    share('Caught', caught),
    share(
      'Blamed on the faulty operation',
      caught.filter(({ blamed }) => blamed),
    ),
    share(
      'Blamed on it alone',
      caught.filter(({ blamed, strays }) => blamed && strays.length === 0),
    ),
    ...(median && slowest
      ? [`Calls: median ${count(median.calls)}, most ${count(slowest.calls)} (${slowest.fault.name})`]
      : []),
  ];
}

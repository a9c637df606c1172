import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { finding, results, target } from './fixtures/sample.ts';
import { addToHistory, withHistory } from './history.ts';

const [put, take] = [finding('bag.put', 'put/state'), finding('bag.take', 'take/crash')];
const night = (day, tonight, rest = {}) => results([tonight], { started: `2026-01-0${day}T02:00:00.000Z`, ...rest });

function historyOf(...runs) {
  const folder = join(scratch(), 'history');
  for (const run of runs) addToHistory(run, folder);
  return folder;
}

function reported(run, folder) {
  const warnings = [];
  const [{ history, findings }] = withHistory(run, folder, (message) => warnings.push(message)).targets;
  return {
    trend: history.trend.map((point) => point.findings),
    since: history.previous?.started.slice(8, 10),
    changes: history.previous?.changes.map(({ kind, signature }) => `${kind} ${signature}`),
    firstSeen: findings.map(({ firstSeen }) => firstSeen.slice(8, 10)),
    warnings,
  };
}

test('the first run has only itself', () => {
  expect(reported(night(1, target([put])), historyOf())).toEqual({ trend: [1], firstSeen: ['01'], warnings: [] });
});

test('a run is compared with the last whole run before it in which the target started', () => {
  const folder = historyOf(
    night(2, target([put, finding('bag.size', 'size/hang')])),
    night(1, target([put])),
    night(3, target([], { startError: 'no', requirements: [] })),
    night(4, target([take]), { only: ['take'] }),
    night(4, target(), { spec: { name: 'queue', version: '1', digest: 'q' } }),
    night(9, target()),
  );
  expect(reported(night(5, target([put, take])), folder)).toEqual({
    trend: [1, 2, 0, 2],
    since: '02',
    changes: ['new take/crash', 'fixed size/hang'],
    firstSeen: ['01', '04'],
    warnings: [],
  });
});

test('reporting a run twice stores it once', () => {
  const run = night(2, target([put]));
  const folder = historyOf(night(1, target()), run, run);
  expect(readdirSync(folder)).toHaveLength(2);
  expect(reported(run, folder).trend).toEqual([0, 1]);
});

test('an entry is never overwritten, even by results that started at the same time', () => {
  const folder = historyOf(night(1, target()));
  const [first] = readdirSync(folder);
  const before = readFileSync(join(folder, first), 'utf8');
  addToHistory(night(1, target([put])), folder);
  addToHistory(night(1, { ...target(), baseline: { file: 'b', changes: [] } }), folder);
  expect([readdirSync(folder).length, readFileSync(join(folder, first), 'utf8')]).toEqual([2, before]);
});

test('a damaged file is named and skipped', () => {
  const folder = historyOf(night(1, target([put])));
  const sound = JSON.stringify(night(2, target()));
  const damaged = {
    cut: sound.slice(0, 200),
    empty: '',
    later: sound.replace('"format":1', '"format":2'),
    odd: sound.replace('"calls":400', '"calls":"x"'),
    text: '{\n  nonsense\n}',
  };
  for (const [name, text] of Object.entries(damaged)) writeFileSync(join(folder, `${name}.json`), text);
  const { trend, warnings } = reported(night(3, target([put])), folder);
  expect(trend).toEqual([1, 1]);
  const causes = [
    /cut\.json: the file is cut short/,
    /empty\.json: the file is empty/,
    /later\.json: .* later Plumbline/,
    /odd\.json: .* at targets\[0\]\.calls/,
    /text\.json:2:3: this is not JSON/,
  ];
  expect(warnings).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

/** The findings of several shards, with each failure once. */
import { failuresIn, keyOf } from '../failures.ts';
import { type Identified, isSameFailure, type Named, withFreeName } from '../identity.ts';
import type { Failure, Finding, TargetResult } from '../results.ts';

/** A failure as one shard met it. */
interface Copy extends Failure, Identified {
  requirement: string;
  shard: number;
  finding: Finding;
  leads: boolean;
}

/** The copies of one failure, and the one that stands for them. */
interface Folded {
  copies: Copy[];
  best: Copy;
}

function areOne(one: Copy, other: Copy): boolean {
  // Within a shard, and against the baseline, experiments have decided already.
  if (one.shard === other.shard) return false;
  if (one.known || other.known) return Boolean(one.known && other.known) && keyOf(one) === keyOf(other);
  if (one.old !== other.old && !(one.flaky && other.flaky)) return false;
  return one.finding.level === other.finding.level && isSameFailure(one, other);
}

/** Only a failure that leads a finding has a replay file. */
function bestOf(copies: Copy[]): Copy {
  const flaws = (it: Copy): number[] => [!it.widened, it.flaky, !it.leads].map(Number).concat(it.trace.length);
  const order = (one: Copy, other: Copy): number =>
    flaws(one)
      .map((flaw, at) => flaw - (flaws(other)[at] as number))
      .find(Boolean) ?? 0;
  return { ...(copies.toSorted(order)[0] as Copy), ...(copies.some(({ old }) => old) && { old: true }) };
}

/** A shard has put them in one finding, or they are one defect in different operations. */
function areKin(one: Folded, other: Folded): boolean {
  const isNews = ({ best }: Folded): boolean => !best.known && !best.old;
  if (isNews(one) !== isNews(other)) return false;
  const share = (a: Copy, b: Copy): boolean =>
    a.finding === b.finding ||
    (a.shard !== b.shard &&
      a.operation !== b.operation &&
      a.finding.defect !== undefined &&
      a.finding.defect === b.finding.defect);
  return one.copies.some((a) => other.copies.some((b) => share(a, b)));
}

function findingOf(group: Folded[]): Finding {
  const [lead, ...rest] = group
    .map(({ best }) => best)
    .sort((one, other) => Number(other.leads) - Number(one.leads) || one.trace.length - other.trace.length);
  const bare = ({ shard, finding, leads, ...own }: Copy): Failure & Partial<Finding> => own;
  const { requirement, finding } = lead as Copy;
  const alsoIn = rest.map(bare).map(({ level, kind, flaky, defect, alsoIn, replay, replayFile, reproducer, ...it }) => {
    return { ...it, requirement: it.requirement === requirement ? undefined : it.requirement };
  });
  const { level, kind, flaky, defect } = finding;
  return { level, kind, flaky, defect, ...bare(lead as Copy), requirement, alsoIn };
}

/** `nameOf` gives the name that a shard's failure has in the whole. */
export function foldFindings(shards: TargetResult[]): {
  findings: Finding[];
  nameOf(shard: number, failure: Named): Named;
} {
  const copies = shards.flatMap(({ findings }, shard) =>
    findings.flatMap((finding) =>
      failuresIn(finding).map((failure): Copy => {
        const { requirement = finding.requirement } = failure;
        return { ...failure, requirement, flaky: finding.flaky, shard, finding, leads: failure === finding };
      }),
    ),
  );
  const classes: Copy[][] = [];
  for (const copy of copies) {
    const same = classes.find(
      (all) => all.some((it) => areOne(it, copy)) && !all.some((it) => it.shard === copy.shard),
    );
    if (same) same.push(copy);
    else classes.push([copy]);
  }
  const taken = new Set(shards[0]?.baseline?.expected?.failures.map(keyOf));
  const folded = classes.map((same): Folded => {
    const best = bestOf(same);
    return { copies: same, best: best.known ? best : withFreeName(best, taken) };
  });
  let groups: Folded[][] = [];
  for (const failure of folded) {
    const [first, ...rest] = groups.filter((group) => group.some((it) => areKin(it, failure)));
    if (first) first.push(...rest.flat(), failure);
    else groups.push([failure]);
    groups = groups.filter((group) => !rest.includes(group));
  }
  const nameOf = (shard: number, failure: Named): Named => {
    const { requirement, signature } =
      folded.find((it) => it.copies.some((copy) => copy.shard === shard && keyOf(copy) === keyOf(failure)))?.best ??
      failure;
    return { requirement, signature };
  };
  return { findings: groups.map(findingOf), nameOf };
}

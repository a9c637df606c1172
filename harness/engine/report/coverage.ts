/** Says of each operation and requirement whether it was checked, and if not, why. */
import type { OperationResult, RequirementResult } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Tally } from '../tally.ts';
import type { Defect } from '../triage/defect.ts';
import type { Abilities } from '../work/jobs.ts';
import { NOT_SUPPORTED } from '../work/script.ts';

export interface Evidence {
  spec: Spec;
  included: boolean[];
  abilities: Abilities;
  tally: Tally;
  defects: Defect[];
  /** Why a script was not checked, by requirement. */
  obstacles: Map<string, string>;
  /** The run has been through all its phases. */
  finished: boolean;
}

export function operationResults({ spec, included, abilities, tally, defects }: Evidence): OperationResult[] {
  return spec.operations.map(({ name, group, optional, cases }, index) => {
    const calls =
      (tally.calls[index] as number) + defects.filter((it) => it.fault.fatal && it.blamed.operation === index).length;
    const refusesAll = (tally.calls[index] as number) > 0 && tally.served[index] === 0;
    let status: OperationResult['status'] = refusesAll ? 'unsupported' : 'present';
    if (!included[index]) status = 'excluded';
    else if (!abilities.present[index]) status = 'missing';
    return {
      name,
      group,
      calls,
      status,
      optional: optional || (cases.length > 0 && cases.every((it) => isOptional(spec, it.requirement))),
    };
  });
}

function isOptional(spec: Spec, id: string | undefined): boolean {
  return spec.requirements.some((requirement) => requirement.id === id && requirement.optional);
}

/** The operations behind each requirement. A script needs all of its own; elsewhere any one will do. */
function carriers(spec: Spec): Map<string, { operations: number[]; all: boolean }> {
  const found = new Map<string, { operations: number[]; all: boolean }>();
  for (const [index, { cases }] of spec.operations.entries()) {
    for (const { requirement } of cases.flatMap((it) => [it, ...it.also])) {
      if (requirement === undefined) continue;
      if (!found.has(requirement)) found.set(requirement, { operations: [], all: false });
      found.get(requirement)?.operations.push(index);
    }
  }
  for (const script of [...spec.scenarios, ...spec.churn])
    found.set(script.requirement, { operations: operationsOf(spec, script), all: true });
  return found;
}

/** The operations that a script cannot do without. */
export function operationsOf(spec: Spec, script: Spec['scenarios' | 'churn'][number]): number[] {
  const steps = 'steps' in script ? script.steps : [...script.setup, ...script.prepare, ...script.cycle];
  return steps.flatMap((step) =>
    step.kind === 'call' ? [spec.operations.findIndex(({ name }) => name === step.operation)] : [],
  );
}

type Standing = Pick<RequirementResult, 'status' | 'reason'>;

function unchecked(
  evidence: Evidence,
  id: string,
  carrier: { operations: number[]; all: boolean } | undefined,
): Standing {
  const { spec, included, abilities, tally, obstacles, defects } = evidence;
  const { operations = [], all = false } = carrier ?? {};
  const lacking = (has: boolean[]): number[] => {
    const absent = [...new Set(operations)].filter((operation) => !has[operation]);
    return all || operations.every((operation) => !has[operation]) ? absent : [];
  };
  const names = (list: number[]): string =>
    list
      .slice(0, 3)
      .map((operation) => spec.operations[operation]?.name)
      .join(', ') + (list.length > 3 ? ' and others' : '');
  if (lacking(included).length > 0) return { status: 'unexercised', reason: 'left out by --only' };
  const missing = lacking(abilities.present);
  if (missing.length > 0) return { status: 'missing', reason: `the target lacks ${names(missing)}` };
  const obstacle = obstacles.get(id);
  if (obstacle !== undefined)
    return { status: obstacle === NOT_SUPPORTED ? 'unsupported' : 'unexercised', reason: obstacle };
  if (!evidence.finished) return { status: 'unexercised', reason: 'the run ended early' };
  if (operations.length === 0) return { status: 'unexercised', reason: 'no call gave occasion to check it' };
  const called = operations.filter((operation) => (tally.calls[operation] as number) > 0);
  if (called.length > 0 && called.every((operation) => tally.served[operation] === 0)) {
    return { status: 'unsupported', reason: `the target does not support ${names([...new Set(called)])}` };
  }
  if (defects.some((defect) => operations.includes(defect.blamed.operation))) {
    return {
      status: 'unexercised',
      reason: 'no call met its condition; a finding in the same operation may be in the way',
    };
  }
  const reason =
    called.length > 0
      ? 'no call met its condition'
      : `no state was reached in which ${names([...new Set(operations)])} could be called`;
  return { status: 'unexercised', reason };
}

function failing(id: string, defects: Defect[]): Standing {
  const host = defects.find(({ alsoFails }) => alsoFails.has(id));
  if (host === undefined || defects.some(({ requirement }) => requirement === id)) return { status: 'fail' };
  return { status: 'fail', reason: `the finding under ${host.requirement}` };
}

export function requirementResults(evidence: Evidence): RequirementResult[] {
  const { spec, tally, defects, abilities } = evidence;
  const carrying = carriers(spec);
  const failed = new Set(defects.flatMap((defect) => [defect.requirement, ...defect.alsoFails]));
  const boundaryRules = Object.entries(spec.rules).flatMap(([rule, id]) =>
    rule === 'refusal' || carrying.has(id) ? [] : [id],
  );
  const results = spec.requirements.flatMap((requirement, number): RequirementResult[] => {
    const { id, level, group, says, source } = requirement;
    if (abilities.modes === undefined && boundaryRules.includes(id) && !failed.has(id)) return [];
    const checks = Math.max(tally.checks[number] as number, failed.has(id) ? 1 : 0);
    const observed = new Set(tally.observed.get(number));
    if (failed.has(id) && level === 'open') observed.add('crashes or hangs');
    let standing: Standing = { status: failed.has(id) && level !== 'open' ? 'fail' : 'pass' };
    if (standing.status === 'fail') standing = failing(id, defects);
    else if (checks === 0 && (tally.unsupported[number] as number) > 0)
      standing = { status: 'unsupported', reason: 'the target does not support it' };
    else if (checks === 0) standing = unchecked(evidence, id, carrying.get(id));
    const narrowed = evidence.included.includes(false);
    const excused =
      (standing.status === 'unexercised' && narrowed) ||
      (['missing', 'unsupported'].includes(standing.status) && requirement.optional);
    return [
      {
        id,
        level,
        group,
        says,
        source,
        checks,
        ...standing,
        ...(excused && { excused: true as const }),
        ...(observed.size > 0 && { observed: [...observed].sort() }),
      },
    ];
  });
  const undeclared = defects.filter(({ requirement }) => !spec.requirements.some(({ id }) => id === requirement));
  return [...results, ...new Map(undeclared.map((defect) => [defect.requirement, implied(spec, defect)])).values()];
}

/** A case that cites no requirement still has to succeed. */
function implied(spec: Spec, { requirement: id, blamed }: Defect): RequirementResult {
  const { name = '', group = '' } = spec.operations[blamed.operation] ?? {};
  return {
    id,
    level: 'must',
    group,
    says: `A valid call of ${name} succeeds.`,
    source: 'the plain meaning',
    checks: 1,
    status: 'fail',
  };
}

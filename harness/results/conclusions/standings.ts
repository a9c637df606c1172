/** Says of each operation and requirement whether it was checked, and if not, why. */
import type { Campaign } from '../../engine/campaign.ts';
import { operationsOf } from '../../engine/script-checks.ts';
import { IN_THE_WAY, NOT_SUPPORTED } from '../../engine/sources/script.ts';
import type { Cause } from '../../engine/triage/cause.ts';
import { type CaseProfile, LIVENESS, overlaps, profilesOf } from '../../model/profile.ts';
import { lastCall, requirementOf } from '../../model/trace.ts';
import type { Requirement, Spec } from '../../spec/spec.ts';
import type { OperationResult, RequirementResult } from '../results.ts';

type Standing = Pick<RequirementResult, 'status' | 'reason' | 'excused' | 'maskedBy'>;

function isOptional(spec: Spec, operation: number): boolean {
  const { optional = false, cases = [] } = spec.operations[operation] ?? {};
  const isFree = (id: string | undefined): boolean =>
    spec.requirements.some((it) => it.id === id && (it.optional || it.level === 'open'));
  return optional || (cases.length > 0 && cases.every(({ requirement }) => isFree(requirement)));
}

export function operationResults({ spec, included, abilities, tally, causes, outside }: Campaign): OperationResult[] {
  return spec.operations.map(({ name, group }, index) => {
    const fatal = causes.filter(({ fault, trace }) => fault.fatal && lastCall(trace).operation === index).length;
    const isBarred = outside.some(({ trigger }) => trigger.operation === index);
    const refusesAll = (tally.calls[index] as number) > 0 && tally.served[index] === 0 && fatal === 0 && !isBarred;
    let status: OperationResult['status'] = refusesAll ? 'unsupported' : 'present';
    if (!included[index]) status = 'excluded';
    else if (!abilities.present[index]) status = 'missing';
    return { name, group, calls: (tally.calls[index] as number) + fatal, status, optional: isOptional(spec, index) };
  });
}

class Standings {
  private readonly campaign: Campaign;
  private readonly finished: boolean;
  private readonly spec: Spec;
  private readonly operations: OperationResult[];

  constructor(campaign: Campaign, finished: boolean) {
    this.finished = finished;
    this.campaign = campaign;
    this.spec = campaign.spec;
    this.operations = operationResults(campaign);
  }

  of({ id, optional }: Requirement, number: number): Standing {
    const { tally, evidence, causes, obstacles } = this.campaign;
    const host =
      causes.find((it) => it.requirement === id) ??
      causes.find((it) => it.suspects.includes(lastCall(it.trace)) && it.fault.requirement === id);
    if (host)
      return host.requirement === id
        ? { status: 'fail' }
        : { status: 'fail', reason: `the finding under ${host.requirement}` };
    const cases = evidence.cases.filter(({ declared }) =>
      [declared, ...declared.also].some((it) => it.requirement === id),
    );
    const changing = cases.filter(
      (it) =>
        it.declared.requirement === id && evidence.witnesses[it.serial]?.length !== 0 && this.isAvailable(it.operation),
    );
    const unsupported = changing.every(
      ({ serial }) => tally.declined[serial] !== 0 && tally.declined[serial] === tally.hits[serial],
    );
    const checked = tally.checks[number] !== 0 && !obstacles.has(id);
    const isOpen = this.spec.requirements[number]?.level === 'open';
    if (checked && !isOpen && this.isGivenUp(cases)) return this.hindrance('its calls were given up', cases, []);
    if (checked && (isOpen || unsupported || changing.some((it) => evidence.isProven(it)))) return { status: 'pass' };
    if (checked) return this.unwitnessed(changing);
    if (tally.unsupported[number] !== 0 || obstacles.get(id) === NOT_SUPPORTED)
      return { status: 'unsupported', reason: obstacles.get(id) ?? 'the target does not support it', excused: true };
    return this.unreached(id, cases, optional);
  }

  private steering(): Cause[] {
    return this.campaign.causes.filter(({ script, flaky, steers }) => script === undefined && (!flaky || steers));
  }

  private isAt({ trigger }: Cause, { operation, index }: CaseProfile): boolean {
    return trigger.operation === operation && trigger.case === requirementOf(this.spec, { operation, case: index });
  }

  /** Every call in these cases is avoided. The few that came before are too little to pass on. */
  private isGivenUp(cases: CaseProfile[]): boolean {
    const bans = this.steering().filter(({ trigger }) => trigger.avoided && trigger.when.length === 0);
    const available = cases.filter(({ operation }) => this.isAvailable(operation));
    return available.length > 0 && available.every((it) => bans.some((cause) => this.isAt(cause, it)));
  }

  private isAvailable(operation: number): boolean {
    return this.operations[operation]?.status === 'present';
  }

  private names(operations: number[]): string {
    const names = [...new Set(operations)].map((it) => this.spec.operations[it]?.name);
    return names.length > 3 ? `${names.slice(0, 3).join(', ')} and others` : names.join(', ');
  }

  /** The operations that make the handles which the cases take, or write the state that they need; and so on back. */
  private suppliersOf(cases: CaseProfile[]): number[] {
    const profiles = profilesOf(this.spec);
    const found = new Set(cases.map(({ operation }) => operation));
    const needs = cases.flatMap((it) => [...it.needs, ...it.shows]).filter((it) => it !== LIVENESS);
    for (const it of this.campaign.evidence.cases) if (overlaps(it.writes, needs)) found.add(it.operation);
    for (const operation of found) {
      for (const [other, { creates, adopts, role }] of profiles.entries())
        if (role === 'constructor' || overlaps([...creates, ...adopts], profiles[operation]?.takes ?? []))
          found.add(other);
    }
    return [...found];
  }

  /** What, other than the luck of the draw, can have kept these operations or cases out of reach. */
  private hindrance(reason: string, cases: CaseProfile[], operations: number[]): Standing {
    const suppliers = [...operations, ...this.suppliersOf(cases)];
    const steering = this.steering();
    const maskers = [
      steering.filter((cause) => cases.some((it) => this.isAt(cause, it))),
      steering.filter(({ trigger }) => trigger.case !== undefined && operations.includes(trigger.operation)),
      steering.filter(
        ({ trigger }) => trigger.case !== undefined && trigger.avoided && suppliers.includes(trigger.operation),
      ),
    ].find(({ length }) => length > 0);
    const absent = (status: string): number[] => suppliers.filter((it) => this.operations[it]?.status === status);
    const lacked = [...absent('missing'), ...absent('unsupported')].filter((it) => isOptional(this.spec, it));
    if (absent('excluded').length > 0 && !maskers)
      return {
        status: 'unexercised',
        reason: `${reason}; --only leaves out ${this.names(absent('excluded'))}`,
        excused: true,
      };
    if (!this.finished) return { status: 'unexercised', reason: 'the run ended early' };
    const declining = this.declining(cases);
    if (declining.length > 0 && !steering.some((cause) => cases.some((it) => this.isAt(cause, it))))
      return {
        status: 'unexercised',
        reason: `${reason}; ${this.names(declining)} is not supported there`,
        excused: true,
      };
    if (maskers) {
      const maskedBy = maskers.slice(0, 5).map(({ requirement, signature }) => ({ requirement, signature }));
      return {
        status: 'masked',
        reason: `a failure of ${this.names(maskers.map(({ blamed }) => blamed.operation))} is in its way`,
        maskedBy,
      };
    }
    const { outside } = this.campaign;
    const barred = [operations, suppliers]
      .map((among) => outside.map(({ trigger }) => trigger.operation).filter((it) => among.includes(it)))
      .find(({ length }) => length > 0);
    if (barred)
      return {
        status: 'unexercised',
        reason: `it was never compared: calls of ${this.names(barred)} are outside the contract`,
      };
    if (lacked.length > 0)
      return { status: 'unexercised', reason: `${reason}; the target lacks ${this.names(lacked)}`, excused: true };
    return { status: 'unexercised', reason };
  }

  /** The operations that decline a case without which these cannot come about. */
  private declining(cases: CaseProfile[]): number[] {
    const { evidence, tally } = this.campaign;
    const needs = cases.flatMap((it) => it.needs).filter((it) => it !== LIVENESS);
    return evidence.cases
      .filter(({ serial }) => tally.declined[serial] !== 0 && tally.applied[serial] === 0)
      .filter((it) => cases.includes(it) || overlaps(it.writes, needs))
      .map(({ operation }) => operation);
  }

  private unwitnessed(changing: CaseProfile[]): Standing {
    const { evidence, tally } = this.campaign;
    const made = changing.filter(({ serial }) => tally.applied[serial] !== 0);
    if (made.length === 0)
      return this.hindrance(
        'no call of it changed anything',
        changing,
        changing.map(({ operation }) => operation),
      );
    const witnesses = [...new Set(made.flatMap(({ serial }) => evidence.witnesses[serial] ?? []))];
    const queries = witnesses.filter(({ operation }) => this.spec.operations[operation]?.observer);
    const operations = (queries.length > 0 ? queries : witnesses).map(({ operation }) => operation);
    const reason = `no answer depended on its change, which takes a later call of ${this.names(operations)}`;
    return this.hindrance(reason, witnesses, [...operations, ...made.flatMap((it) => evidence.untried(it))]);
  }

  private unreached(id: string, cases: CaseProfile[], optional: boolean): Standing {
    const { spec } = this;
    const { obstacles, blockers, tally, causes } = this.campaign;
    const script = [...spec.scenarios, ...spec.churn].find(({ requirement }) => requirement === id);
    const operations = script ? operationsOf(spec, script) : cases.map(({ operation }) => operation);
    const having = (...statuses: string[]): number[] =>
      operations.filter((it) => statuses.includes(this.operations[it]?.status ?? ''));
    // A script needs all of its operations. Elsewhere any one will do.
    const isBlocked = script
      ? having('present').length < operations.length
      : operations.length > 0 && having('present').length === 0;
    if (isBlocked && having('excluded').length > 0)
      return { status: 'unexercised', reason: 'left out by --only', excused: true };
    if (isBlocked) {
      const missing = having('missing').length > 0;
      const absent = having(missing ? 'missing' : 'unsupported');
      const excused = (optional || absent.every((it) => isOptional(spec, it))) && { excused: true as const };
      const reason = `the target ${missing ? 'lacks' : 'does not support'} ${this.names(absent)}`;
      return { status: missing ? 'missing' : 'unsupported', reason, ...excused };
    }
    const obstacle = obstacles.get(id);
    if (obstacle?.startsWith(IN_THE_WAY)) {
      const near = causes.filter(
        ({ trigger, script: own }) =>
          own === undefined && (operations.includes(trigger.operation) || obstacle.endsWith(` ${trigger.case}`)),
      );
      const blocker = blockers.get(id);
      const own = near.filter(
        ({ trigger }) => trigger.operation === blocker?.operation && trigger.case === blocker.case,
      );
      const maskedBy = ([own, near].find(({ length }) => length > 0) ?? causes)
        .slice(0, 5)
        .map(({ requirement, signature }) => ({ requirement, signature }));
      if (maskedBy.length > 0) return { status: 'masked', reason: obstacle, maskedBy };
    }
    if (obstacle !== undefined) return { status: 'unexercised', reason: obstacle };
    if (operations.length === 0) return this.occasionless();
    if (
      cases.length > 0 &&
      cases.every((it) => it.declared.weight * (spec.operations[it.operation]?.weight ?? 1) === 0) &&
      spec.settle.length === 0
    )
      return { status: 'unexercised', reason: 'its weight is 0, and no scenario calls for it' };
    const called = operations.some((it) => tally.calls[it] !== 0);
    return this.hindrance(
      called ? 'no call met its condition' : `no state was reached in which ${this.names(operations)} could be called`,
      cases,
      operations,
    );
  }

  /** For a rule or an invariant, which no operation has of its own. */
  private occasionless(): Standing {
    const partial = this.operations.some(
      ({ status, optional }) => status === 'excluded' || (optional && status !== 'present'),
    );
    const reason = this.finished ? 'no call gave occasion to check it' : 'the run ended early';
    return { status: 'unexercised', reason, ...(partial && { excused: true }) };
  }
}

/** A case that cites no requirement still has to succeed. */
function implied(spec: Spec, { requirement: id, blamed }: Cause): RequirementResult {
  const { name = '', group = '' } = spec.operations[blamed.operation] ?? {};
  const says = `A valid call of ${name} succeeds.`;
  return { id, level: 'must', group, says, source: 'the plain meaning', checks: 1, status: 'fail' };
}

/** Unless the run has `finished`, what it has not reached may only have had no turn. */
export function requirementResults(campaign: Campaign, finished: boolean): RequirementResult[] {
  const { spec, tally, causes, abilities, evidence } = campaign;
  const standings = new Standings(campaign, finished);
  const cited = new Set(
    evidence.cases.flatMap(({ declared }) => [declared, ...declared.also]).map((it) => it.requirement),
  );
  // A rule about a native boundary says nothing of a target without one, nor of one that has no such parameter.
  const isMoot = ([rule, id]: [string, string]): boolean =>
    rule !== 'refusal' && !cited.has(id) && (rule === 'memory' ? !abilities.modes : !abilities.modes?.includes(rule));
  const moot = Object.entries(spec.rules)
    .filter(isMoot)
    .map(([, id]) => id);
  const results = spec.requirements.flatMap((requirement, number): RequirementResult[] => {
    const { id, level, group, says, source } = requirement;
    const standing = standings.of(requirement, number);
    if (moot.includes(id) && standing.status !== 'fail' && standing.status !== 'pass') return [];
    const checks =
      standing.status === 'fail'
        ? Math.max(1, tally.checks[number] as number)
        : standing.status === 'pass'
          ? (tally.checks[number] as number)
          : 0;
    const observed = [...(tally.observed.get(number) ?? [])].sort();
    return [{ id, level, group, says, source, checks, ...standing, ...(observed.length > 0 && { observed }) }];
  });
  const undeclared = causes.filter(({ requirement }) => !spec.requirements.some(({ id }) => id === requirement));
  return [...results, ...new Map(undeclared.map((cause) => [cause.requirement, implied(spec, cause)])).values()];
}

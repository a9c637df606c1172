/**
 * Judges a burst of overlapping calls. It looks for an order of them that keeps to real time and that the oracle accepts
 * call by call. The calls that callbacks received are shared out among those that were in flight at the time.
 */
import { PENDING } from '../spec/environment.ts';
import { ModelError, type State, type Value } from '../spec/expression/frame.ts';
import { detached } from '../spec/expression/link.ts';
import { type Outcome as Ending, type Move, type Span, startedBy } from '../spec/schedule.ts';
import type { Parameter } from '../spec/spec.ts';
import { mismatch } from './checks.ts';
import { exporter } from './convert.ts';
import type { LinkedOperation } from './linked.ts';
import type { Admitted, Judgement, Oracle, Outcome } from './oracle.ts';
import type { Show } from './show.ts';
import { showStarted } from './timeline.ts';
import type { Fault } from './trace.ts';

/** How often the oracle may be asked about one burst. Eight calls that all overlap need a few thousand at most. */
const MOST_JUDGEMENTS = 20_000;
/** Each subset of the callbacks' calls is tried, and kept as the bits of a number. */
const MOST_RECEIVED = 30;

interface Started {
  operation: LinkedOperation;
  args: Value[];
}

interface States {
  own: State;
  shared: State;
}

/** The first `order.length` calls are explained, with the callbacks' calls in `used`. */
interface Partial {
  order: number[];
  used: number;
  states: States;
}

export function startedIn(oracle: Oracle, { args }: Pick<Admitted, 'args'>): Started[] {
  return (args.at(-1) as Move[]).flatMap((move) => {
    const started = startedBy(oracle.spec, move);
    return started
      ? { operation: oracle.named(started.operation.name), args: [...args.slice(0, -1), ...(started.args as Value[])] }
      : [];
  });
}

function keyOf(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint' || (typeof part === 'number' && !Number.isFinite(part))) return [String(part)];
    return part instanceof Map || part instanceof Set ? [...part] : part;
  });
}

function* subsetsOf(bits: number): Iterable<number> {
  for (let subset = 0; ; subset = (subset - bits) & bits) {
    yield subset;
    if (subset === bits) return;
  }
}

class Search {
  /** The states that the orders which fit leave, by their keys. */
  readonly ends = new Map<string, States>();
  /** Why an order that was not followed to its end might have fitted. */
  doubt: string | undefined;
  /** Where the order that got furthest went wrong. Without `next`, it left calls of callbacks unexplained. */
  furthest: (Partial & { next?: number; fault?: Fault }) | undefined;
  readonly started: Started[];
  readonly endings: Ending[];
  readonly received: Value[];
  private readonly spans: Span[];
  private readonly seen = new Set<string>();
  private left = MOST_JUDGEMENTS;
  private readonly oracle: Oracle;
  private readonly burst: Admitted;

  constructor(oracle: Oracle, burst: Admitted, outs: Value[]) {
    const output = (name: string) =>
      outs[burst.operation.declared.outputs.findIndex((each) => each.name === name)] ?? [];
    this.oracle = oracle;
    this.burst = burst;
    this.started = startedIn(oracle, burst);
    this.endings = output('outcomes') as unknown as Ending[];
    this.received = output('calls') as Value[];
    this.spans = output('spans') as unknown as Span[];
  }

  install({ own, shared }: States): void {
    const { frame, table } = this.oracle;
    table.outer.state = shared;
    frame.shared = shared;
    this.burst.scope.state = own;
    frame.state = own;
  }

  private outcomeOf(at: number, share: number): Outcome {
    const { declared } = (this.started[at] as Started).operation;
    const { end_, error_, [declared.name]: own } = this.endings[at] as Ending;
    if (end_ === null || error_ !== null)
      return { kind: 'refused', error: error_ ?? PENDING, message: end_ === null ? 'it never settled' : '' };
    const calls = this.received.filter((_, place) => share & (1 << place));
    const valueIn = ({ name, hidden }: Parameter): Value =>
      hidden ? (name === 'calls' ? calls : []) : Object(own)[name];
    const given = declared.outputs.map((output) => [
      output.name,
      exporter(output.type, this.oracle.table.rawOf)(valueIn(output)),
    ]);
    return { kind: 'returned', result: given.length === 1 ? given[0]?.[1] : Object.fromEntries(given) };
  }

  /** Undefined if the spec does not say what the call does there. */
  private attempt({ states }: Partial, at: number, share: number): { fault?: Fault; states: States } | undefined {
    const { operation, args } = this.started[at] as Started;
    const shared = detached(states.shared) as State;
    const copy = { shared, own: states.own === states.shared ? shared : (detached(states.own) as State) };
    this.install(copy);
    const admitted = this.oracle.admit(operation, args);
    if (!admitted) return undefined;
    const outcome = this.outcomeOf(at, share);
    const { fails, mayFail } = admitted.chosen.declared;
    const [fault] = this.oracle.judge(admitted, outcome).broken;
    const hangs = outcome.kind === 'refused' && outcome.error === PENDING && ![fails, mayFail].flat().includes(PENDING);
    return {
      states: copy,
      fault: hangs ? mismatch('', 'refused', 'a promise that settles', 'it never settled') : fault,
    };
  }

  private note(dead: NonNullable<Search['furthest']>): void {
    // Among equals, a wrong answer says more than a wrong share of the callbacks' calls.
    const depth = (it: typeof dead) => 2 * it.order.length + Number(it.fault?.parameter !== 'calls');
    if (!this.furthest || depth(dead) > depth(this.furthest)) this.furthest = dead;
  }

  explore(partial: Partial): void {
    const { order, used, states } = partial;
    const key = keyOf(states);
    const visit = `${order.toSorted()} ${used} ${key}`;
    if (this.seen.has(visit)) return;
    this.seen.add(visit);
    const waiting = [...this.started.keys()].filter((at) => !order.includes(at));
    if (waiting.length === 0) {
      if (used === 2 ** this.received.length - 1) this.ends.set(key, states);
      else this.note(partial);
      return;
    }
    const endOf = (at: number) => this.endings[at]?.end_ ?? Number.POSITIVE_INFINITY;
    const firstEnd = Math.min(...waiting.map(endOf));
    for (const next of waiting.filter((at) => (this.endings[at] as Ending).start_ <= firstEnd)) {
      const isWithin = ({ start_ }: Span) => start_ >= (this.endings[next] as Ending).start_ && start_ <= endOf(next);
      const free = this.spans.reduce((bits, span, place) => (isWithin(span) ? bits | (1 << place) : bits), 0) & ~used;
      for (const share of subsetsOf(free)) {
        if (this.left-- <= 0 || this.received.length > MOST_RECEIVED) {
          this.doubt = 'the search for an order gave up on some bursts';
          return;
        }
        const tried = this.attempt(partial, next, share);
        if (!tried) this.doubt ??= 'the spec does not allow every order of some bursts';
        else if (tried.fault) this.note({ ...partial, next, fault: tried.fault });
        else this.explore({ order: [...order, next], used: used | share, states: tried.states });
      }
    }
  }

  describe(show: Show): string {
    const { order = [], next, fault, used = 0 } = this.furthest ?? {};
    const text = (at: number) =>
      showStarted((this.started[at] as Started).operation.declared, (this.started[at] as Started).args, show);
    const lead = order.length > 0 ? `The best is ${order.map(text).join(', then ')}. ` : '';
    if (next !== undefined && fault)
      return `none fits. ${lead}${order.length > 0 ? 'Next, for' : 'For'} ${text(next)}: expected ${fault.expected}; actual ${fault.actual}`;
    const { type } = this.burst.operation.declared.outputs.find(({ name }) => name === 'calls') as Parameter;
    return `none fits. ${lead}That does not explain ${show(
      type,
      this.received.filter((_, place) => !(used & (1 << place))),
    )}`;
  }
}

/** Completes the judgement of a burst whose outputs are well formed, and moves the state on if one state fits them. */
export function judgeOverlap(oracle: Oracle, burst: Admitted, judgement: Judgement, show: Show): void {
  const { check } = burst.chosen;
  const before = { own: burst.scope.state, shared: oracle.frame.shared };
  const history = [...burst.scope.history];
  const search = new Search(oracle, burst, judgement.outs ?? []);
  try {
    search.explore({ order: [], used: 0, states: before });
  } catch (error) {
    // An order that did not happen may lead the model where no real sequence goes.
    if (!(error instanceof ModelError)) throw error;
    search.doubt = `the model fails in some orders (${error.message})`;
  }
  burst.scope.history.clear();
  for (const [operation, times] of history) burst.scope.history.set(operation, times);
  const [end] = search.ends.values();
  // A case without its effects stands in for the real one, to learn what depends on the burst.
  search.install((burst.operation.cases.includes(burst.chosen) && end) || before);
  oracle.resume(burst).outs = judgement.outs ?? [];
  if (end) judgement.met.push(check);
  else if (search.doubt) judgement.observed.push([check, search.doubt]);
  else
    judgement.broken.push(
      mismatch(
        check.requirement,
        'wrong-result',
        'some order of the calls that explains them all',
        search.describe(show),
      ),
    );
  judgement.applied = end !== undefined;
  // With several states that fit, or a call still in flight, the model cannot tell what comes next.
  judgement.inStep = search.ends.size === 1 && !search.doubt && search.endings.every(({ end_ }) => end_ !== null);
}

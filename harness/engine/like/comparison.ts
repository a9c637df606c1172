/**
 * `--like`: makes each call on the peer too, and holds the target to its answer wherever the spec has no rule.
 *
 * A call that the peer does not survive fails with the symptom `outside`. It is shrunk and avoided as any failure is,
 * and then listed, not reported.
 */
import { mismatch } from '../../model/checks.ts';
import { firstDifference } from '../../model/difference.ts';
import type { Admitted, Judgement, Oracle, Outcome } from '../../model/oracle.ts';
import { handleNames, type Show, shower, showOutputs } from '../../model/show.ts';
import { showHidden } from '../../model/show-supplied.ts';
import { type Call, type Fault, handlesIn, type Symptom } from '../../model/trace.ts';
import { equal } from '../../spec/expression/equal.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { isUnknownCase, pinsOutput } from '../../spec/ruled.ts';
import { type Parameter, UNSUPPORTED } from '../../spec/spec.ts';
import { LIKE } from '../tuning.ts';
import { Likeness, Pairing } from './likeness.ts';
import type { Peer, PeerCall, PeerOutcome } from './peer.ts';

type Answer = Exclude<PeerOutcome, { kind: 'broke' }>;
type Broke = Extract<Outcome, { kind: 'broke' }>;

/** What was not held against the target. Without an output, it is whether and how the call fails. */
export type LeftOut = [operation: string, why: 'unstable' | 'rounding', output?: string];

const outside = (fault: Broke['fault']): Broke => ({ kind: 'broke', fault: { ...fault, symptom: 'outside' } });

/** It is known to leave the state alone. */
const isQuery = ({ operation, chosen }: Admitted): boolean =>
  chosen.inert && !isUnknownCase(operation.declared, chosen.declared);

export class Comparison {
  private readonly oracle: Oracle;
  private readonly peer: Peer;
  private readonly onLeftOut: (part: LeftOut) => void;
  /** How often the peer has agreed with itself on each output, and how often not. */
  private readonly records = new Map<string, { stable: number; unstable: number }>();
  /** The peer's calls in this sequence. */
  private calls: PeerCall[] = [];
  private named: PeerCall['named'];
  /** The handles that the peer has too. */
  private shared = new Set<number>();
  /** The two may have come to different states, as the spec allows, so the rest of the sequence is not compared. */
  private apart = false;
  private early: PeerOutcome | undefined;

  constructor(oracle: Oracle, peer: Peer, onLeftOut: (part: LeftOut) => void) {
    [this.oracle, this.peer, this.onLeftOut] = [oracle, peer, onLeftOut];
  }

  begin(): void {
    [this.calls, this.named, this.shared, this.apart] = [[], undefined, new Set(), false];
  }

  /** Whether a call can be made. One that only the peer could vouch for cannot, once the two are apart. */
  allows({ operation, chosen }: Admitted): boolean {
    return (
      !this.apart || operation.profile.role === 'destructor' || !isUnknownCase(operation.declared, chosen.declared)
    );
  }

  /** A call of which the spec knows nothing goes to the peer first. If this gives an outcome, it goes no further. */
  before({ operation, chosen }: Admitted, call: Call): Outcome | undefined {
    this.early = undefined;
    if (this.apart || chosen.declared.misuse || !isUnknownCase(operation.declared, chosen.declared)) return undefined;
    const answer = this.ask(call);
    this.early = answer;
    if (answer.kind === 'refused' && answer.error === UNSUPPORTED && !chosen.optional) {
      const actual = this.peer.present[call.operation] ? 'it does not support the call' : 'it lacks the operation';
      return outside({ kind: 'mismatch', symptom: 'unsupported', expected: 'an answer', actual });
    }
    return answer.kind === 'broke' ? outside(answer.fault) : undefined;
  }

  /** Adds to the oracle's judgement. */
  after(admitted: Admitted, call: Call, outcome: Outcome, judgement: Judgement): void {
    const { chosen, operation } = admitted;
    const wasApart = this.apart || chosen.declared.misuse;
    if (outcome.kind === 'broke' && (outcome.fault.kind !== 'mismatch' || outcome.fault.symptom === 'outside')) {
      this.apart ||= !isQuery(admitted);
      return;
    }
    // The peer's instances still have to be released.
    const releases = operation.profile.role === 'destructor' && !chosen.declared.misuse;
    if (wasApart && !(releases && handlesIn(this.oracle.spec, call).every((it) => this.shared.has(it)))) return;
    const theirs = this.early ?? this.ask(call);
    let fault: Fault | undefined;
    if (theirs.kind === 'broke') fault = { ...outside(theirs.fault).fault, requirement: chosen.check.requirement };
    else if (!wasApart) fault = this.compare(admitted, outcome, judgement, theirs);
    if (fault === undefined) return;
    // A failure of the target's own comes first, unless the peer has taken its process with it.
    if (judgement.broken[0]) judgement.broken[0].fatal ||= fault.fatal;
    else judgement.broken.push(fault);
    judgement.met = judgement.met.filter((check) => check !== chosen.check);
    judgement.inStep &&= isQuery(admitted) && fault.symptom !== 'outside';
    this.apart ||= !judgement.inStep;
    fault.harmless = judgement.inStep;
  }

  private ask({ operation, args, modes, room }: Call): PeerOutcome {
    if (!this.peer.present[operation]) return { kind: 'refused', error: UNSUPPORTED, message: '' };
    const call = { operation, args, modes: (modes ?? room) && { ...modes, ...room }, named: this.named };
    this.calls.push(call);
    this.named = [];
    return this.peer.call(call);
  }

  private compare(admitted: Admitted, outcome: Outcome, judgement: Judgement, theirs: Answer): Fault | undefined {
    const { chosen, operation } = admitted;
    const { outs, broken } = judgement;
    if (outs && theirs.kind === 'returned') return this.compareOutputs(admitted, judgement, theirs);
    let mine: Answer = { kind: 'malformed', text: broken[0]?.actual ?? '' };
    if (outs) mine = { kind: 'returned', outs, handles: [] };
    else if (outcome.kind === 'refused') mine = outcome;
    const isAlike = this.statusOf(mine) === this.statusOf(theirs);
    const isUnknown = isUnknownCase(operation.declared, chosen.declared);
    if (mine.kind === 'malformed' && isUnknown) {
      // Declarations may be wrong about both.
      judgement.broken = [];
      if (isAlike && !chosen.check.open) judgement.met.push(chosen.check);
      judgement.inStep = this.oracle.table.bindings.length === this.oracle.table.firstFresh && !chosen.destroys.length;
    }
    if (isAlike) return undefined;
    const { mayFail } = chosen.declared;
    const mayRefuse = mayFail !== undefined && !(theirs.kind === 'refused' && theirs.error === UNSUPPORTED);
    const isFree = [mine, theirs].some(({ kind }) => kind === 'refused') ? mayRefuse : isUnknown;
    if (isFree && !chosen.check.open && !judgement.unsupported && judgement.broken.length === 0) {
      const doubt = this.doubt(admitted, undefined, (again) => this.statusOf(again) === this.statusOf(theirs));
      if (doubt === undefined) return this.statusFault(admitted, mine, theirs);
      if (doubt !== true) return doubt;
    }
    this.apart ||= mine.kind !== theirs.kind && (!isQuery(admitted) || mine.kind === 'returned');
    return undefined;
  }

  private compareOutputs(
    admitted: Admitted,
    { outs = [], broken }: Judgement,
    theirs: Extract<Answer, { kind: 'returned' }>,
  ): Fault | undefined {
    const { chosen, operation } = admitted;
    const { declared } = operation;
    const { table } = this.oracle;
    const pairing = new Pairing(table, theirs.handles);
    // Only JavaScript never gives a new object the value of one that it has freed unasked.
    const heedsIdentity = this.peer.both === 'module';
    let fault: Fault | undefined;
    for (const [at, output] of declared.outputs.entries()) {
      const [mine, wanted] = [outs[at] as Value, theirs.outs[at] as Value];
      const likeness = pairing.compare(output.type, mine, wanted);
      if (likeness === Likeness.same || fault) continue;
      const isFree = !chosen.check.open && broken.length === 0 && !pinsOutput(chosen.declared, output.name);
      if (likeness === Likeness.rounded) {
        if (isFree) this.onLeftOut([declared.name, 'rounding', output.name]);
      } else if (!isFree || (likeness === Likeness.aliased && !heedsIdentity)) {
        this.apart ||= !isQuery(admitted) || likeness === Likeness.aliased;
      } else {
        const isSame = (again: Answer): boolean => again.kind === 'returned' && equal(again.outs[at] as Value, wanted);
        const doubt = this.doubt(admitted, output.name, isSame);
        if (doubt !== true) fault = doubt ?? this.outputFault(admitted, output, outs, theirs.outs, pairing);
      }
    }
    if (pairing.named.size > 0) this.named = [...pairing.named];
    for (const handle of pairing.named.keys()) this.shared.add(handle);
    this.apart ||= pairing.named.size < table.bindings.length - table.firstFresh;
    return fault;
  }

  /** Asks whether the peer agrees with itself. True if it does not, and a fault if it dies in the attempt. */
  private doubt(
    { operation, chosen }: Admitted,
    output: string | undefined,
    isSame: (again: Answer) => boolean,
  ): Fault | true | undefined {
    const key = `${operation.index} ${output}`;
    const record = this.records.get(key) ?? { stable: 0, unstable: 0 };
    this.records.set(key, record);
    if (record.unstable < LIKE.settled) {
      const isTrusted = record.unstable === 0 && record.stable >= LIKE.settled;
      const outcomes = this.peer.repeat(this.calls, isTrusted ? 1 : LIKE.repeats);
      const last = outcomes.at(-1) as PeerOutcome;
      if (last.kind === 'broke') return { ...outside(last.fault).fault, requirement: chosen.check.requirement };
      const isStable = (outcomes as Answer[]).every(isSame);
      record[isStable ? 'stable' : 'unstable']++;
      if (isStable) return undefined;
    }
    this.onLeftOut([operation.declared.name, 'unstable', output]);
    return true;
  }

  /** Between libraries, the message has the status or `errno` that the spec has no name for. */
  private statusOf(answer: Answer): string {
    if (answer.kind !== 'refused') return answer.kind === 'returned' ? 'success' : answer.text;
    const isNative = this.peer.both === 'lib';
    return `error ${answer.error}${isNative && answer.message ? ` (${answer.message})` : ''}`;
  }

  private difference({ chosen }: Admitted, symptom: Symptom, expected: string, actual: string): Fault {
    return { ...mismatch(chosen.check.requirement, symptom, expected, actual), unlike: this.peer.name };
  }

  private statusFault(admitted: Admitted, mine: Answer, theirs: Answer): Fault {
    const text = (answer: Answer): string => {
      if (answer.kind !== 'returned' || answer.outs.length === 0) return this.statusOf(answer);
      const show = shower(this.oracle.spec, () => 'a handle');
      return `success, with ${showOutputs(admitted.operation.declared, answer.outs, show)}`;
    };
    const [refuses, theyRefuse] = [mine.kind === 'refused', theirs.kind === 'refused'];
    const symptom = refuses ? (theyRefuse ? 'wrong-error' : 'refused') : theyRefuse ? 'accepted' : 'wrong-result';
    return this.difference(admitted, symptom, text(theirs), text(mine));
  }

  private outputFault(
    admitted: Admitted,
    { name, hidden, type: given, declaredType: type = given }: Parameter,
    mine: Value[],
    theirs: Value[],
    pairing: Pairing,
  ): Fault {
    const { spec, table } = this.oracle;
    const names = handleNames(
      spec,
      table.bindings.map((it) => it.type),
    );
    const { declared } = admitted.operation;
    const at = declared.outputs.findIndex((it) => it.name === name);
    const around = firstDifference(theirs[at] as Value, mine[at] as Value, equal);
    const label = hidden || declared.outputs.filter((it) => !it.hidden).length > 1 ? `${name}: ` : '';
    // A call that is still waiting, or gave something of another type, has no value here.
    const text = (outs: Value[], show: Show): string =>
      !hidden && showHidden(declared, outs, show).cut
        ? showOutputs(declared, outs, show)
        : label + show(type, outs[at] as Value);
    const expected = text(
      theirs,
      shower(spec, (place) => names[pairing.known(place) ?? -1] ?? 'a new handle', around),
    );
    const actual = text(
      mine,
      shower(spec, (handle) => `${names[handle]}${table.isFresh(handle) ? ' (new)' : ''}`, around),
    );
    return { ...this.difference(admitted, 'wrong-result', expected, actual), parameter: name };
  }
}

/** The shape of results.json. Renderers read this and nothing else. */
import type { Encoded } from '../text/encoded-value.ts';

export type Level = 'must' | 'should' | 'open';

export interface TraceCall {
  operation: string;
  /** By parameter name. A handle is `{ $handle: 'set1' }`. */
  args: Record<string, Encoded>;
  /** How parameters were passed, where that was not the plain way. `size` is the length expected of an output. */
  modes?: Record<string, { name: string; size?: number }>;
  /** Absent when the call was refused or never returned. */
  outputs?: Record<string, Encoded>;
  error?: string;
  /** The handles that first appear in this call's outputs. */
  binds?: string[];
  /** The engine made this call to keep the model in step, or as the target's set-up. */
  automatic?: boolean;
  blamed?: boolean;
  /** For calls that overlap: a line for each, with a bar from its start to its end. */
  timeline?: string[];
  /** The call and its outcome on one line, for people. */
  text: string;
}

/** The calls in which a failure shows. As a baseline's entry, it excuses these and no others. */
export interface Excuse {
  operation: string;
  /** The requirement of the case; absent for any case. */
  case?: string;
  /** All have to hold. Each is a subject, `==`, `>=` or `<=`, and a value, as in `len(items) >= 17`. */
  when: string[];
  /** What such a call does: `state` if it spoils the state for later calls, or else its own symptom. */
  symptom: string;
  /** The requirement that it breaks, where that is not the case's. */
  breaks?: string;
}

/** Enough to run a failure again. */
export interface Reproduction {
  trace: TraceCall[];
  /** The requirement of the scenario or churn check to run, in place of the trace. */
  script?: string;
  excuses?: Excuse;
}

/** A place in native code. `file` and `line` need debug information. */
export interface Frame {
  function?: string;
  file?: string;
  line?: number;
  /** The shared object's name, and the address within it. */
  library: string;
  offset: number;
}

/** One operation's way of failing one requirement. */
export interface Failure extends Reproduction {
  operation: string;
  /** In `alsoIn`, where it is not the finding's. */
  requirement?: string;
  /** Where no experiment decides: the operations that may be at fault, with `operation`, the likeliest, first. */
  suspects?: string[];
  /** What else it has been seen to lead to, as in `size gives the wrong result`. */
  symptoms?: string[];
  /** `operation/symptom`, and `/2` and so on if that is taken. With the requirement it names a failure within one run. */
  signature: string;
  message: string;
  /** What the last call of the trace should have done and what it did, for people. */
  expected: string;
  actual: string;
  /** The output of the last call that was wrong, when one was. */
  parameter?: string;
  /** What the implementation printed while the trace ran. */
  output?: string;
  /** Of a native crash: the innermost frame of the target's own code. */
  place?: Frame;
  /** Innermost first. */
  backtrace?: Frame[];
  /** Such as AddressSanitizer and heap-use-after-free. `stacks` are its report's further ones: "freed here". */
  sanitizer?: { name: string; kind: string; stacks: { title: string; frames: Frame[] }[] };
  /** Present when the baseline lists it. */
  known?: { note?: string };
  /** The run has tied other failures to that entry, so `excuses` is no longer what the baseline has. */
  widened?: true;
  /** The build given as `--previous` has it too. */
  old?: true;
  /** When the earliest run in the history that has it was started. */
  firstSeen?: string;
}

export interface Finding extends Failure {
  requirement: string;
  level: Level;
  kind: 'mismatch' | 'crash' | 'hang' | 'memory';
  /** It did not recur in a fresh process. */
  flaky: boolean;
  /** Findings of different shards that have the same text here are one defect. */
  defect?: string;
  /** Other operations that fail the same requirement in the same way. */
  alsoIn: Failure[];
  /** The command that replays it. */
  replay?: string;
  /** The file that `replay` names, relative to results.json. */
  replayFile?: string;
  /** Its C program or vitest file, relative to results.json. */
  reproducer?: string;
}

export interface RequirementResult {
  id: string;
  level: Level;
  group: string;
  says: string;
  source: string;
  checks: number;
  /** `unexercised`: the run has no evidence either way. `masked`: a failure kept it out of reach. */
  status: 'pass' | 'fail' | 'unsupported' | 'missing' | 'unexercised' | 'masked';
  /** Why it was not checked. */
  reason?: string;
  /** Not checking it does not count against the target: `--only` left it out, or it needs an absent optional feature. */
  excused?: true;
  /** The findings or baseline entries that kept it out of reach. */
  maskedBy?: { requirement: string; signature: string }[];
  /** What the implementation did, where the spec leaves it a choice; sorted. */
  observed?: string[];
}

export interface OperationResult {
  name: string;
  group: string;
  calls: number;
  /** `excluded`: left out by `--only`. */
  status: 'present' | 'missing' | 'unsupported' | 'excluded';
  optional: boolean;
}

export interface SpecIdentity {
  name: string;
  version: string;
  digest: string;
}

/** One way in which a run differs from the baseline, or from the run before it. */
export interface Change {
  kind: 'new' | 'fixed' | 'stale' | 'unchecked';
  /** Absent when the change is to whether an operation is there at all. */
  requirement?: string;
  operation?: string;
  signature?: string;
  message: string;
  note?: string;
}

export interface KnownFailure {
  requirement: string;
  signature: string;
  note?: string;
  /** It may come and go. */
  flaky?: boolean;
  /** The last update could not try it, and accepted that. */
  untried?: boolean;
}

/** What a baseline expects of one target. */
export interface Expected {
  /** `operations` are those that its trace calls. */
  failures: (KnownFailure & { operations: string[] })[];
  /** Required operations that are missing or unsupported. */
  lacks: string[];
  /** Requirements that every run checks. */
  checked: string[];
  /** Requirements that are checked so seldom that a seed may miss them. */
  seldom: string[];
}

export interface Comparison {
  file: string;
  changes: Change[];
  /** The baseline was rewritten to accept these changes. */
  updated?: boolean;
  /** A shard cannot tell what is fixed, so it leaves this for the merge. */
  expected?: Expected;
}

/** How a target stands to the build given as `--previous`. */
export interface Previous {
  /** That build, as it was written. */
  name: string;
  /** Beside a baseline, which then says what is new, only what is fixed. */
  changes: Change[];
  /** The required operations that it lacks, and the `must` requirements that any run would check on it. */
  lacks: string[];
  checked: string[];
}

export interface TrendPoint {
  started: string;
  seed: number;
  verdict: TargetResult['verdict'];
  findings: number;
  passed: number;
  failed: number;
}

export interface History {
  /** Oldest first; the last is this run. */
  trend: TrendPoint[];
  /** The latest earlier run in which the target started, and what differs from it. */
  previous?: { started: string; changes: Change[] };
}

/** What it takes to run a target's traces elsewhere. Paths are relative to where the run was started. */
export interface Origin {
  /** As a command takes it. */
  spec: string;
  proposals?: string[];
  setup?: string[];
  /** The names of the variables that the suite set for the target. */
  env?: string[];
  timeout?: number;
}

/** What `--like` did not hold against the target. Without an `output`, it is whether and how the call fails. */
export interface Likeness {
  /** Of the other implementation. */
  name: string;
  /** The other implementation does not agree with itself. */
  unstable: { operation: string; output?: string }[];
  /** The two differ, but only in the last few bits of a floating-point number. */
  rounded: { operation: string; output?: string }[];
  /** Calls that the other implementation does not survive. `example` is the shortest trace, on one line. */
  outsideContract: { operation: string; how: string; example: string }[];
}

export interface TargetResult {
  name: string;
  driver: 'module' | 'lib' | 'exec' | 'tap';
  spec: SpecIdentity;
  origin?: Origin;
  /** Present in merged results, where it differs from the seed of the whole. */
  seed?: number;
  verdict: 'conforms' | 'fails' | 'inconclusive';
  /** Why the target could not be started. */
  startError?: string;
  /** The run was stopped before its budget was spent. */
  interrupted?: boolean;
  /** `--bail` ended the run at a finding. */
  bailed?: true;
  /** The budget in seconds, if it had one. */
  time?: number;
  /** What interrupted it, if that was an error in Plumbline's own code. */
  harnessError?: string;
  /** What failures showed that the interruption kept from being shrunk and confirmed. They are not findings. */
  unexamined?: string[];
  /** Expressions of the spec that failed where a defect had led the model, or took too many steps on a large state. */
  specErrors?: string[];
  calls: number;
  /** Those of the calls that counted against the budget. As `--calls`, with the same seed, it repeats the run. */
  explored?: number;
  seconds: number;
  operations: OperationResult[];
  /** Rules about a native boundary are left out for a target that has none. */
  requirements: RequirementResult[];
  findings: Finding[];
  /** The baseline's failures whose traces do not fit the spec, and why. */
  misfits?: { requirement: string; signature: string; cause: string }[];
  like?: Likeness;
  baseline?: Comparison;
  previous?: Previous;
  history?: History;
}

/** A target that has no results here. */
export interface AbsentTarget {
  name: string;
  /** `required` fails the report; `listed` is in the baseline, and is only named; `excluded` was left out on purpose. */
  status: 'required' | 'listed' | 'excluded';
  /** `--bail` ended the run before its turn. */
  bailed?: true;
}

export interface Results {
  format: 1;
  spec: SpecIdentity;
  seed: number;
  /** ISO 8601, UTC. */
  started: string;
  strict: boolean;
  /** `calls` is the budget that the shards share. Stored results may lack it. */
  shard?: { index: number; count: number; calls?: number | 'default' };
  /** The names given to `--only`. */
  only?: string[];
  targets: TargetResult[];
  absent?: AbsentTarget[];
}

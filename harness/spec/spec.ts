/** A checked spec. It is plain data, so it crosses to a worker process as it is. */
import type { Place } from '../text/place.ts';
import type { Builtin, CallbackType, EventType, Role } from './environment.ts';
import type { Absence, Access, ErrorHints, Literal } from './js-hints.ts';
import type { OperationHints, ParameterHints, SpecHints, TypeHints } from './native-hints.ts';
import type { Rename } from './renaming.ts';

export type IntegerName = 'int' | 'int8' | 'int16' | 'uint8' | 'uint16' | 'uint32';
export type ScalarName =
  IntegerName | 'long' | 'uint64' | 'opaque' | 'float' | 'double' | 'bool' | 'char' | 'string' | 'bytes';

export type Type =
  /** With `unknown`, the string describes a JavaScript value of any type. */
  | { kind: 'scalar'; name: ScalarName; unknown?: true }
  | { kind: 'enum'; name: string }
  | { kind: 'handle'; name: string }
  /** The name of one of the spec's errors. */
  | { kind: 'error' }
  /** `absence` is the one thing that stands for null in JavaScript. */
  | { kind: 'optional'; of: Type; absence?: Absence }
  | { kind: 'list'; of: Type }
  | { kind: 'set'; of: Type }
  | { kind: 'map'; key: Type; value: Type }
  /** `name` is set for a declared struct. With `absences` it is `{ value, absent }`, which tells several apart. */
  | { kind: 'record'; name?: string; fields: { name: string; type: Type }[]; role?: Role; absences?: Absence[] }
  /** The element of an empty literal, and what `null` is the optional of. */
  | { kind: 'never' };

export interface Expression {
  text: string;
  type: Type;
  /** JavaScript made by the expression compiler; only `link` gives it meaning. */
  code: string;
  /** The state variables that it reads, through definitions too. */
  reads: string[];
  /** Whether it needs the call's outcome: `out`, `error` or `fresh`, directly or through a `let`. */
  afterCall: boolean;
  place?: Place;
}

/** One entry of `then`. */
export interface Update {
  target: string;
  /** The state variable that it changes. */
  writes: string;
  /** The right-hand side; its `code` declares what the forms use. */
  value: Expression;
  /** The general one, and perhaps a quicker one for a variable that no earlier entry has changed. */
  forms: UpdateForm[];
  /** It says nothing of what the call does, since the spec has no rule for any answer. */
  isBookkeeping?: true;
}

/** Code that gives one function to evaluate and assign, and code that gives a function for each. */
export interface UpdateForm {
  atOnce: string;
  inTwo: string;
}

export type Level = 'must' | 'should' | 'open';

export interface Requirement {
  id: string;
  level: Level;
  says: string;
  source: string;
  group: string;
  /** An implementation may answer that it does not support this. */
  optional: boolean;
  /** Earlier ids, which `diff` follows. */
  formerly?: string[];
  place?: Place;
}

/** What one output has to be. Every key that is present has to hold. */
export interface Expectation {
  output: string;
  equals?: Expression;
  unordered?: Expression;
  oneOf?: Expression;
  atLeast?: Expression;
  atMost?: Expression;
  size?: Expression;
  /** The relative error that `equals` allows in floating-point numbers. */
  within?: number;
  absolute?: number;
  /** In units of the last place, of a `float` if the output has no `double` in it. */
  ulps?: { count: number; of: 'float' | 'double' };
}

/** What a requirement asks of one call's outcome. */
export interface Check {
  requirement: string;
  when?: Expression;
  /** The call has to be refused, with one of these errors or a subtype. */
  fails?: 'any' | string[];
  returns: Expectation[];
  ensures: Expression[];
  /** A label for what the implementation did, for the side-by-side table. */
  observe?: Expression;
  /** `observe` has to give one value throughout a sequence. */
  consistent: boolean;
}

/** A named value, held in `Frame.lets[slot]`. */
export interface Let {
  name: string;
  slot: number;
  value: Expression;
}

export interface Case extends Omit<Check, 'requirement'> {
  /** Absent in a case that only keeps the model in step. */
  requirement?: string;
  /** Domains that lead to this case, by input name. */
  given: Record<string, Expression>;
  weight: number;
  lets: Let[];
  mayFail?: 'any' | string[];
  /** Outputs whose handles have to be new. */
  creates: string[];
  /** Outputs whose handles may be new. */
  adopts: string[];
  updates: Update[];
  /** A handle, or a list or set of handles. */
  destroys: Expression[];
  also: Check[];
  ends: boolean;
  misuse: boolean;
}

export interface Parameter {
  name: string;
  type: Type;
  doc?: string;
  /** The domain of an input. */
  from?: Expression;
  /** An output that the harness adds, and the implementation knows nothing of. */
  hidden?: true;
  /** Of an output that is optional only because the call may end without it. */
  declaredType?: Type;
  js?: 'rest';
  c: ParameterHints;
}

export interface Operation {
  name: string;
  group: string;
  doc?: string;
  /** With the instance first when `onInstance`. An `inout` parameter is in both lists under one name. */
  inputs: Parameter[];
  outputs: Parameter[];
  onInstance: boolean;
  /** The class or interface that declares it, and its name there. */
  owner?: string;
  method?: string;
  /** It takes no instance, or no `self`. */
  static: boolean;
  abstract: boolean;
  throws: string[];
  optional: boolean;
  deprecated?: string;
  /** Earlier names, which skeletons follow. */
  formerly: string[];
  /** It leaves the subject as it is, though it may keep a cursor in the model. */
  observer: boolean;
  /** Whether the spec's `always` updates follow it. */
  always: boolean;
  weight: number;
  requires: Expression[];
  lets: Let[];
  cases: Case[];
  /** Sabotage that may get through `audit`, by its name there, with the author's reason. */
  holes?: Record<string, string>;
  builtin?: Builtin;
  /** A JavaScript library may answer it with other types, or change its inputs. Hidden outputs say how. */
  lenient?: boolean;
  /** It may start while others that overlap are still in flight. */
  overlaps?: boolean;
  js?: Access;
  c: OperationHints;
  place?: Place;
}

export interface HandleType {
  name: string;
  /** The stem of its names in traces: `set` gives `set1`. */
  label: string;
  doc?: string;
  kind: 'handle' | 'class' | 'interface';
  abstract: boolean;
  package?: string;
  extends: string[];
  /** A new one dies with the input of such a type that it came from. */
  belongsTo?: string[];
  /** Earlier names, which skeletons follow. */
  formerly?: string[];
  js?: 'promise';
  c: TypeHints;
  place?: Place;
}

export interface EnumType {
  name: string;
  doc?: string;
  package?: string;
  formerly?: string[];
  members: { name: string; value: number; doc?: string; formerly?: string[] }[];
  /** What each member is in JavaScript, if not its number. */
  js?: Literal[];
  /** Any union of members is a value. */
  flags?: boolean;
  c: TypeHints;
  place?: Place;
}

export interface StructType {
  name: string;
  role?: Role;
  js?: 'tuple';
  doc?: string;
  package?: string;
  formerly?: string[];
  fields: { name: string; type: Type; formerly?: string[] }[];
  c: TypeHints;
  place?: Place;
}

/** The error name that means "not supported" in every spec. */
export const UNSUPPORTED = 'UNSUPPORTED';

export interface ErrorType {
  name: string;
  /** Its status code in a native library. */
  code?: number;
  js?: ErrorHints;
  doc?: string;
  extends: string[];
  /** Earlier names, which `diff` follows. */
  formerly?: string[];
  c: TypeHints;
  place?: Place;
}

export interface StateVariable {
  name: string;
  type: Type;
  /** One for the whole sequence, not one for each instance. */
  shared: boolean;
  /** It remembers calls for a law, and stands for nothing in the implementation. */
  recordsCalls?: true;
  /** Without it: empty, zero, false or null. */
  initial?: Expression;
  place?: Place;
}

/** An entry of `defs` or of `domains`. */
export interface Definition {
  name: string;
  parameters: { name: string; type: Type }[];
  random: boolean;
  /** It asks about handles, so the state alone does not settle its value. */
  asksEngine: boolean;
  body: Expression;
}

/** A line of a scenario. Its variables live in `Frame.lets`. */
export type ScriptStep =
  | {
      kind: 'call';
      text: string;
      operation: string;
      args: Expression[];
      /** The slot that takes each output, in order. */
      bind: (number | null)[];
    }
  | { kind: 'assert'; text: string; holds: Expression };

export interface Scenario {
  requirement: string;
  steps: ScriptStep[];
}

export interface Churn {
  requirement: string;
  setup: ScriptStep[];
  prepare: ScriptStep[];
  cycle: ScriptStep[];
  compact: ScriptStep[];
  /** Measure this file, which `compact` writes, and not the memory. */
  file?: string;
}

/** A call that the engine makes whenever the model has something to learn. */
export interface Settle {
  when: Expression;
  operation: string;
  /** One for each input but the instance. */
  args: Expression[];
}

export interface Naming {
  pairs: [string, string][];
  exempt: { operations: string[]; reason: string }[];
  maxLength?: number;
  reserved: string[];
}

export interface Spec {
  name: string;
  version: string;
  title?: string;
  doc?: string;
  /** Absolute paths of the files that were read, the main one first. */
  files: string[];
  /** Changes when anything that affects a run does. */
  digest: string;
  /** Absolute path of the reference implementation. */
  reference?: string;
  convention: 'c' | 'itaps' | 'sidl' | 'pods';
  c: SpecHints;
  /** The interface has no form in any other language. */
  language?: 'javascript';
  clock?: boolean;
  callbacks?: CallbackType[];
  events?: EventType[];
  /** The handle type that each have a state of their own. */
  instance?: string;
  /** The error that means "not supported". */
  unsupported?: string;
  handles: HandleType[];
  enums: EnumType[];
  structs: StructType[];
  errors: ErrorType[];
  state: StateVariable[];
  definitions: Definition[];
  operations: Operation[];
  /** Every requirement, wherever it was declared. */
  requirements: Requirement[];
  /** Requirement ids by rule name: `refusal`, `memory`, or a passing mode. */
  rules: Record<string, string>;
  always: Update[];
  settle: Settle[];
  invariants: { requirement: string; holds: Expression }[];
  scenarios: Scenario[];
  churn: Churn[];
  naming: Naming;
  /** What `changes` renamed on the way from the first base, in order. The renames of one list happened at once. */
  renames?: Rename[][];
  /** The proposals that it includes, if it is not yet the real thing. */
  proposals?: { file: string; title?: string; rationale: string }[];
}

/** Where the model looks things up by a name or a number, calls have to come back to those as they do to handles. */
import type { Value } from '../../spec/expression/frame.ts';
import type { ScalarName, Spec, Type } from '../../spec/spec.ts';
import type { Random } from '../random.ts';
import type { Call } from '../trace.ts';

const RECENT = 4;

function keyTypesIn(type: Type): ScalarName[] {
  if (type.kind === 'record') return type.fields.flatMap((field) => keyTypesIn(field.type));
  const key = type.kind === 'map' ? type.key : type.kind === 'set' ? type.of : undefined;
  const inner = type.kind === 'map' ? keyTypesIn(type.value) : 'of' in type ? keyTypesIn(type.of) : [];
  return key?.kind === 'scalar' ? [key.name, ...inner] : inner;
}

interface Memory {
  recent: Value[];
  /** Those of the call that probes are looking into. */
  subject: Value[];
}

export class Keys {
  private readonly memories = new Map<ScalarName, Memory>();
  /** By operation: the inputs that may be keys. */
  private readonly inputs: { position: number; memory: Memory }[][];

  constructor({ state, operations }: Spec) {
    for (const name of state.flatMap(({ type }) => keyTypesIn(type)))
      this.memories.set(name, { recent: [], subject: [] });
    this.inputs = operations.map(({ inputs }) =>
      inputs.flatMap(({ type }, position) => {
        const memory = type.kind === 'scalar' ? this.memories.get(type.name) : undefined;
        return memory ? [{ position, memory }] : [];
      }),
    );
  }

  forget(): void {
    for (const memory of this.memories.values()) Object.assign(memory, { recent: [], subject: [] });
  }

  /** `probed` if probes may follow the call. */
  note({ operation, args }: Call, probed: boolean): void {
    const inputs = this.inputs[operation] as Keys['inputs'][number];
    if (probed) for (const { memory } of inputs) memory.subject = [];
    for (const { position, memory } of inputs) {
      const key = args[position] as Value;
      if (probed) memory.subject.push(key);
      if (!memory.recent.includes(key) && memory.recent.push(key) > RECENT) memory.recent.shift();
    }
  }

  /** A key of a recent call, with this likelihood, if the type serves as one. */
  recall(name: ScalarName, random: Random, probing: boolean, likelihood: number): Value | undefined {
    const memory = this.memories.get(name);
    if (memory === undefined || memory.recent.length === 0) return undefined;
    if (probing && memory.subject.length > 0 && random.chance(0.7)) return random.among(memory.subject);
    return random.chance(likelihood) ? random.among(memory.recent) : undefined;
  }
}

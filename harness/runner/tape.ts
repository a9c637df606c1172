/** Records what a synchronous driver answers, and gives those answers again without calling it. */
import { BoundaryFault, type Driver, type Invoke, Refusal } from '../targets/driver.ts';

export interface Recording {
  /** By call. */
  answers: unknown[];
  /** The calls whose answer was thrown. */
  thrown: number[];
}

/** A structured clone keeps neither classes nor the way that V8 stores an array, and optimised code depends on both. */
function revived(answer: unknown): unknown {
  if (typeof answer !== 'object' || answer === null || ArrayBuffer.isView(answer)) return answer;
  if (!Array.isArray(answer)) return Object.fromEntries(Object.entries(answer).map(([key, it]) => [key, revived(it)]));
  const list: unknown[] = [];
  for (const item of answer) list.push(revived(item));
  return list;
}

function revivedThrow(answer: unknown): unknown {
  const { code, kind, message } = answer as Refusal & BoundaryFault;
  return kind === undefined ? new Refusal(code, message) : new BoundaryFault(kind, message);
}

export class Tape {
  /** The driver to make calls through. */
  readonly driver: Driver;
  private recording: Recording | undefined;
  private player: Invoke | undefined;

  constructor(driver: Driver) {
    this.driver = {
      ...driver,
      bind: (operation) => {
        const invoke = driver.bind(operation);
        return invoke && ((...args) => this.call(invoke, args));
      },
    };
  }

  async record<T>(work: () => Promise<T>): Promise<[T, Recording]> {
    const recording: Recording = { answers: [], thrown: [] };
    this.recording = recording;
    try {
      return [await work(), recording];
    } finally {
      this.recording = undefined;
    }
  }

  /** `work` has to make the calls that were recorded. None of them reaches the driver. */
  async play<T>({ answers, thrown }: Recording, work: () => Promise<T>): Promise<T> {
    const throws = new Set(thrown);
    let next = 0;
    this.player = () => {
      const answer = answers[next];
      if (throws.has(next++)) throw revivedThrow(answer);
      return revived(answer);
    };
    try {
      // Recording meanwhile lets the optimiser see that path too.
      return (await this.record(work))[0];
    } finally {
      this.player = undefined;
      this.driver.boundary?.use({});
    }
  }

  private call(invoke: Invoke, args: unknown[]): unknown {
    const { recording } = this;
    try {
      // V8 makes no guess about the target of Reflect.apply, so code that was optimised for the player stays valid.
      const answer = Reflect.apply(this.player ?? invoke, undefined, args);
      recording?.answers.push(answer);
      return answer;
    } catch (thrown) {
      recording?.thrown.push(recording.answers.push(thrown) - 1);
      throw thrown;
    }
  }
}

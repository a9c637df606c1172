/** Lets a fixed number of jobs run at once. Patient jobs use what the others leave. */
import { nextTurn } from '../targets/real-time.ts';

export class Slots {
  private free: number;
  private readonly urgent: (() => void)[] = [];
  private readonly patient: (() => void)[] = [];

  constructor(count: number) {
    this.free = count;
  }

  async use<T>(patient: boolean, work: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => (patient ? this.patient : this.urgent).push(resolve));
    try {
      return await work();
    } finally {
      // An urgent job is mostly followed at once by another, which should not have to wait for a long one.
      if (patient) this.pass();
      else void nextTurn().then(() => this.pass());
    }
  }

  private pass(): void {
    const next = this.urgent.shift() ?? this.patient.shift();
    if (next) next();
    else this.free++;
  }
}

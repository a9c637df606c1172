/** Lets a fixed number of jobs run at once. Patient jobs use what the others leave. */

/** A job of triage is mostly followed by another within this time, which should not have to wait for a long one. */
const KEPT_MS = 25;

export class Slots {
  private free: number;
  private readonly urgent: (() => void)[] = [];
  private readonly patient: (() => void)[] = [];
  /** One for each slot that is kept from the patient for now. */
  private readonly kept: NodeJS.Timeout[] = [];

  constructor(count: number) {
    this.free = count;
  }

  async use<T>(patient: boolean, work: () => Promise<T>): Promise<T> {
    if (!patient && this.kept.length > 0) clearTimeout(this.kept.pop());
    else if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => (patient ? this.patient : this.urgent).push(resolve));
    try {
      return await work();
    } finally {
      if (patient || this.urgent.length > 0 || this.patient.length === 0) this.pass();
      else this.keep();
    }
  }

  private keep(): void {
    const expire = (): void => {
      this.kept.shift();
      this.pass();
    };
    this.kept.push(setTimeout(expire, KEPT_MS));
  }

  private pass(): void {
    const next = this.urgent.shift() ?? this.patient.shift();
    if (next) next();
    else this.free++;
  }
}

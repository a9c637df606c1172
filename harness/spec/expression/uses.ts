/** What an expression, or a part of one, depends on. */
export class Uses {
  /** State variables. */
  readonly reads = new Set<string>();
  /** It asks the engine about handles. */
  asksEngine = false;
  /** It uses the call's inputs or outcome, a `let`, or a random choice. */
  varies = false;
  /** The least place in `Unit.locals` of the locals that it uses. */
  oldestLocal = Number.POSITIVE_INFINITY;
  hasLoop = false;
  hasDefinition = false;

  include(part: Uses): void {
    for (const name of part.reads) this.reads.add(name);
    this.asksEngine ||= part.asksEngine;
    this.varies ||= part.varies;
    this.oldestLocal = Math.min(this.oldestLocal, part.oldestLocal);
    this.hasLoop ||= part.hasLoop;
    this.hasDefinition ||= part.hasDefinition;
  }
}

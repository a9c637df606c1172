/** An audit as someone sees it: the seed, progress and the report. */
import { plansFromFlags, prepare, type SpecPlan, type TargetFlag } from '../../runner/suite/plan.ts';
import { statusLine } from '../../runner/suite/progress.ts';
import { loadSpec } from '../../spec/load.ts';
import { StartError } from '../../targets/driver.ts';
import { InputError } from '../../text/input-error.ts';
import { terminalStyle } from '../../text/terminal-style.ts';
import { grouped, visible, visibleLines } from '../../text/words.ts';
import { type AuditOptions, audit } from './audit.ts';
import { Unsound } from './recording.ts';
import { renderAudit } from './render.ts';
import { isOpenHole } from './report.ts';

/** Gives the exit status. */
export async function auditInTerminal(
  reference: string,
  flags: TargetFlag[],
  options: AuditOptions & { json?: boolean },
): Promise<number> {
  if (flags.length > 1) throw new InputError('An audit sabotages one implementation, so give one target at most.');
  const specPlan: SpecPlan = { reference, folder: process.cwd(), proposals: [] };
  const [plan = { name: 'reference', spec: specPlan, folder: process.cwd(), keys: {} }] = plansFromFlags(
    flags,
    specPlan,
  );
  const target = prepare(plan, loadSpec(reference));
  const { spec, name } = target;
  if (!options.json) console.log(`Seed ${options.seed}: auditing ${spec.name} ${spec.version} with ${visible(name)}\n`);

  const status = statusLine(process.stderr);
  const onProgress = (done: number, all: number) => status.show(() => `${grouped(done)} of ${grouped(all)} operations`);
  try {
    const report = await audit(target, { ...options, onProgress }).finally(status.clear);
    console.log(options.json ? JSON.stringify(report, null, 2) : renderAudit(report, terminalStyle(process.stdout)));
    return report.sabotages.some(isOpenHole) ? 1 : 0;
  } catch (error) {
    if (error instanceof StartError) {
      console.error([`${visible(name)} could not be started:`, ...visibleLines(error.message)].join('\n'));
      return 3;
    }
    if (!(error instanceof Unsound)) throw error;
    console.error(`An audit needs a sound implementation, and in ${visible(name)} ${visible(error.message)}.`);
    console.error('`plumbline run` with the same spec and target shows how.');
    return 1;
  }
}

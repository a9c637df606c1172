/** Tries variations of a failing trace, to learn what it is about one of its calls that matters. */
import { isDeriving } from '../../model/profile.ts';
import { type Call, chosenCalls, type Failed, operationOf } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { hasModel } from '../../spec/ruled.ts';
import type { Spec } from '../../spec/spec.ts';
import { around, conditionFor, type Samples } from '../avoid/condition.ts';
import type { Clause } from '../avoid/trigger.ts';
import type { Variant } from '../jobs.ts';
import { swapped } from '../sources/replay.ts';
import { TRIAGE } from '../tuning.ts';
import type { Cause } from './cause.ts';
import { type Experiments, isLike } from './repeat.ts';
import { simpler } from './simpler.ts';
import { withArgs } from './simpler-arguments.ts';

const NEIGHBOURS = 8;

/** First those that shrinking has seen pass, which mark where the failure begins; then others at random. */
function variantsOf(spec: Spec, { trace }: Failed, site: Call): Variant[] {
  const calls = chosenCalls(trace);
  const { inputs, onInstance } = operationOf(spec, site);
  const [at, place] = [site.origin, calls.indexOf(site)];
  const shorter = calls
    .slice(0, Math.max(0, place))
    .slice(-NEIGHBOURS)
    .map((call) => calls.filter((it) => it !== call));
  const plainer = inputs.flatMap(({ name, type }, position) => {
    const value = site.args[position] ?? null;
    const near = [...simpler(type, value), ...(Array.isArray(value) && value.length > 0 ? [value.slice(1)] : [])].slice(
      -2,
    );
    const having = (to: Value): Call[] =>
      calls.map((call, index) => {
        if (index <= place) return index < place ? call : withArgs(site, site.args.with(position, to));
        return withArgs(
          call,
          swapped(operationOf(spec, call).inputs, call.args, [{ name, from: value, to }]) as Value[],
        );
      });
    return place < 0 ? [] : near.map(having);
  });
  const drawn = inputs.length - Number(onInstance);
  const others = Array.from({ length: TRIAGE.variants.count }, (_, seed): Variant => {
    if (seed % 2 === 1 || drawn === 0) return { trace, edit: { kind: 'insert', at, seed } };
    const position = Number(onInstance) + ((seed >> 2) % drawn);
    return { trace, edit: { kind: 'redraw', at, seed, ...(seed % 4 === 0 && { position }) } };
  });
  return [...[...shorter, ...plainer].map((it) => ({ trace: { ...trace, calls: it } })), ...others];
}

export async function samplesOf(experiments: Experiments, failed: Failed, site: Call): Promise<Samples> {
  const { spec } = experiments.dispatcher;
  const { trace, fault } = failed;
  const keep = { facts: site.origin };
  const own = await experiments.describe(trace, keep);
  const samples: Samples = { failing: own?.facts ? [own.facts] : [], passing: [] };
  if (own?.facts === undefined || site.modes) return samples;
  const variants = variantsOf(spec, failed, site);
  const allowance = TRIAGE.variants[fault.kind === 'crash' ? 'deaths' : 'hangs'];
  // With no call that passes, the whole case would be given up, so one is worth more deaths.
  for (let left = fault.kind === 'crash' ? TRIAGE.variants.rounds : 1; left > 0; left--) {
    const results = await experiments.run(variants, { keep, inDomain: true }, {}, experiments.deaths + allowance);
    variants.splice(0, results.length);
    for (const { facts, failure, asked, steered } of results) {
      if (facts === undefined || asked !== own.asked) continue;
      if (isLike(failed, failure)) samples.failing.push(facts);
      else if (!failure && !steered) samples.passing.push(facts);
    }
    if (samples.passing.length > 0) break;
  }
  return around(samples);
}

/** The condition of a cause's trigger. How a call is passed, and which of a few values an input has, always stay in it. */
export function conditionOf(spec: Spec, { site, fault, trigger }: Cause, samples: Samples): Clause[] {
  if (site.modes || samples.failing.length === 0) return trigger.when;
  const { inputs } = operationOf(spec, site);
  const few = inputs.filter(({ type }) => type.kind === 'enum' || (type.kind === 'scalar' && type.name === 'bool'));
  // Shrinking would have put a plainly made object in place of a derived one, if that had failed too. With no model,
  // each maker may give another kind of object.
  const matters = (maker: Clause['value']): boolean =>
    !hasModel(spec) ||
    isDeriving(
      spec,
      spec.operations.findIndex(({ name }) => name === maker),
    );
  const isKept = ({ subject, value }: Clause): boolean =>
    few.some(({ name }) => name === subject) ||
    (subject.startsWith('maker(') && matters(value)) ||
    (value === 'true' && (subject.startsWith('same(') || inputs.some(({ name }) => subject === `null(${name})`)));
  return conditionFor(samples, isKept, fault.fatal === true);
}

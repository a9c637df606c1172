/** The files that let someone see a finding again. */
import { createHash } from 'node:crypto';
import { join, relative, resolve } from 'node:path';
import { emitReproducer } from '../../results/reproducer/emit.ts';
import type { Finding } from '../../results/results.ts';
import { emitVitest } from '../../results/vitest/emit.ts';
import { interfaceOf } from '../../spec/environment.ts';
import { askBinding } from '../../targets/module/ask-binding.ts';
import type { Binding } from '../../targets/module/binding.ts';
import { installedModule } from '../../targets/module/installed.ts';
import { shownPath } from '../../text/read-text.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import type { Prepared } from './plan.ts';
import { replayText } from './replay-file.ts';

export function shellWord(text: string): string {
  const word = text.startsWith('-') ? `./${text}` : text;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function replayCommand(out: string, replayFile: string): string {
  return `plumbline replay ${shellWord(shownPath(resolve(out, replayFile)))}`;
}

/** The same from run to run, and never a path, whatever the names hold. */
function stemOf(target: string, { requirement, signature }: Finding): string {
  const hash = createHash('sha256')
    .update(JSON.stringify([target, requirement, signature]))
    .digest('hex');
  const readable = requirement.replace(/[^\w.-]+/g, '-').replace(/^[.-]+/, '');
  return `${readable.slice(0, 80)}-${hash.slice(0, 8)}`;
}

/** Of a death that not even its own job leads to again, only the operation is known. */
function hasArguments({ script, trace }: Finding, { spec }: Prepared): boolean {
  const { operation, args = {} } = trace.at(-1) ?? {};
  const { inputs = [] } = spec.operations.find(({ name }) => name === operation) ?? {};
  return script !== undefined || inputs.every(({ name }) => Object.hasOwn(args, name));
}

const bindings = new WeakMap<Prepared, Binding | undefined>();

function vitestFile(finding: Finding, target: Prepared, folder: string): string | undefined {
  const { driver, spec, plan, env } = target;
  if (driver.kind !== 'module' || driver.aliases) return undefined;
  if (!bindings.has(target)) bindings.set(target, askBinding(interfaceOf(spec), driver.file, env));
  const binding = bindings.get(target);
  const { module = '' } = plan.keys;
  const isPackage = installedModule(module, folder) === driver.file;
  const specifier = isPackage ? module : relative(folder, driver.file).replace(/^(?!\.\.\/)/, './');
  return binding && emitVitest(spec, finding, { specifier, binding });
}

/** Writes them into the results folder, and gives the finding with their names. */
export function withFiles(finding: Finding, target: Prepared, options: { out: string; timeout?: number }): Finding {
  if (!hasArguments(finding, target)) return finding;
  const stem = stemOf(target.name, finding);
  const replayFile = `replays/${stem}.json`;
  writeAtomic(join(options.out, replayFile), replayText(target, finding, options.timeout));
  const replay = replayCommand(options.out, replayFile);
  const native = target.driver.kind === 'lib';
  const program = !native
    ? vitestFile(finding, target, resolve(options.out, 'reproducers'))
    : emitReproducer(target.spec, finding, {
        file: `${stem}.c`,
        timeout: options.timeout,
        dirty: target.like !== undefined,
      });
  if (!program) return { ...finding, replay, replayFile };
  const reproducer = `reproducers/${stem}${native ? '.c' : '.test.mjs'}`;
  writeAtomic(join(options.out, reproducer), program);
  return { ...finding, replay, replayFile, reproducer };
}

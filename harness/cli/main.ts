import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError } from '../text/input-error.ts';
import { register as apply } from './apply.ts';
import { register as audit } from './audit.ts';
import { register as check } from './check.ts';
import { register as diff } from './diff.ts';
import { register as docs } from './docs.ts';
import { register as generate } from './generate.ts';
import { register as importFiles } from './import.ts';
import { register as init } from './init.ts';
import { register as propose } from './propose.ts';
import { register as replay } from './replay.ts';
import { register as report } from './report.ts';
import { register as run } from './run.ts';

/** Each command's file exports `register`, and imports its heavy parts inside its action to keep start-up quick. */
const commands: ((program: Command) => void)[] = [
  run,
  replay,
  report,
  check,
  audit,
  diff,
  propose,
  apply,
  docs,
  importFiles,
  generate,
  init,
];

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
const program = new Command('plumbline')
  .version(version, '--version', "print Plumbline's version")
  .description('Check that an implementation does what its interface spec says.')
  .exitOverride();
for (const register of commands) register(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 2;
  } else {
    throw error;
  }
}

/** Runs CastXML, which is Clang's C front end, on the headers. */
import { spawnSync } from 'node:child_process';
import { InputError } from '../../../text/input-error.ts';
import { visible } from '../../../text/words.ts';

export interface Headers {
  files: string[];
  includes: string[];
  /** `NAME` or `NAME=VALUE`. */
  defines: string[];
}

export interface FrontEnd {
  /** The preprocessed text, with every `#define` and the line marks. */
  preprocessed(): string;
  /** The XML of the headers' declarations and of these further ones, each on a line. Those that are not C are dropped. */
  declarations(more: string[]): string;
}

const TIMEOUT_MS = 120_000;
/** What many headers use and leave to their users to include. */
const CUSTOMARY = ['stddef.h', 'stdint.h', 'stdbool.h', 'stdio.h', 'sys/types.h'];
const INSTALL =
  'Importing a C header needs CastXML, and `castxml` is not on the PATH. Install it with one of:\n' +
  '  apt install castxml\n  dnf install castxml\n  brew install castxml\n  conda install -c conda-forge castxml';

function castxml(flags: string[], input = '') {
  const options = { input, encoding: 'utf8', maxBuffer: 1 << 30, timeout: TIMEOUT_MS } as const;
  const { error, status, stdout, stderr } = spawnSync('castxml', ['-x', 'c', '-w', ...flags, '-'], options);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') throw new InputError(INSTALL);
  if (error && !stderr) throw new InputError(`castxml did not finish: ${error.message}`);
  return { ok: status === 0, stdout, stderr };
}

function complaint(stderr: string): InputError {
  const lines = stderr.split('\n').filter((line) => !/^In file included from <|^\d+ errors? generated/.test(line));
  const hint = /file not found/.test(stderr) ? '\nName the folder that holds it with --include.' : '';
  const text = lines.map((line) => visible(line.replaceAll('\t', ' ').slice(0, 300))).join('\n');
  return new InputError(`${text.trim()}${hint}\nNothing was written.`);
}

/** It throws an InputError with the compiler's own message unless the headers are valid C. */
export function openHeaders({ files, includes, defines }: Headers): FrontEnd {
  const including = (names: string[]) => names.flatMap((name) => ['-include', name]);
  const given = [...includes.flatMap((folder) => ['-I', folder]), ...defines.flatMap((name) => ['-D', name])];
  const check = (before: string[]) =>
    castxml([...given, ...including([...before, ...files]), '-fsyntax-only', '-ferror-limit=5']);
  const alone = check([]);
  if (!alone.ok && !check(CUSTOMARY).ok) throw complaint(alone.stderr);
  const flags = [...given, ...including([...(alone.ok ? [] : CUSTOMARY), ...files])];

  function declarations(more: string[]): string {
    const { ok, stdout, stderr } = castxml(
      [...flags, '--castxml-output=1', '-ferror-limit=0', '-o', '-'],
      more.join('\n'),
    );
    if (ok) return stdout;
    if (more.length === 0) throw complaint(stderr);
    const faulty = new Set(
      [...stderr.matchAll(/^<stdin>:(\d+):\d+: (?:fatal )?error/gm)].map(([, line]) => Number(line)),
    );
    const rest = more.filter((_, index) => !faulty.has(index + 1));
    return declarations(rest.length < more.length ? rest : []);
  }
  return { preprocessed: () => castxml([...flags, '-E', '-dD']).stdout, declarations };
}

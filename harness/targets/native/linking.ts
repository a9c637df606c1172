/** Works out, before a worker starts, what its process needs in order to load a library as a C program would. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type LibraryPlan, type Linking, StartError } from '../driver.ts';
import { PROBE_SOURCE } from './probe-source.ts';
import { QUARANTINE_SOURCE } from './quarantine.ts';

type Environment = Record<string, string | undefined>;

/** Every program has these. */
const C_RUNTIME = ['libc.so.6', 'libdl.so.2', 'libpthread.so.0', 'librt.so.1'];
/** One copy of each serves Node and the library. A library that was linked without its `-lm` counts on that. */
const TOOLCHAIN_RUNTIME = ['libm.so.6', 'libstdc++.so.6', 'libgcc_s.so.1'];
/** The runtimes that have to be in a process from its start. */
const SANITIZER_RUNTIME = /^lib(clang_rt\.)?(asan|hwasan|lsan|tsan)\b/;

/**
 * The user's own options come after these. Leaks would be Node's own, a report that does not end the process would
 * be no finding, and the quarantine has to fit within a worker's limit on memory.
 */
const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0:quarantine_size_mb=32',
  LSAN_OPTIONS: 'detect_leaks=0',
  TSAN_OPTIONS: 'halt_on_error=1',
  UBSAN_OPTIONS: 'halt_on_error=1:print_stacktrace=1:print_summary=1:report_error_type=1',
};

/** Asks the system's loader. A library that cannot be loaded gives nothing, and is reported when a worker tries. */
function dependenciesOf(file: string, env: Environment): { files: string[]; unresolved: string[] } {
  const tracing = { LD_TRACE_LOADED_OBJECTS: '1', LD_WARN: '1', LD_BIND_NOW: '1', LD_PRELOAD: file };
  const { stdout, stderr } =
    existsSync(file) || file.includes('/')
      ? spawnSync('ldd', ['-r', resolve(file)], { env: { ...env, LD_PRELOAD: undefined, LC_ALL: 'C' } })
      : spawnSync('/bin/true', { env: { ...env, ...tracing } });
  const all = (pattern: RegExp) => [...`${stdout}\n${stderr}`.matchAll(pattern)].map((match) => match[1] as string);
  return { files: all(/^\t(?:.* => )?(.*) \(0x\w+\)$/gm), unresolved: all(/undefined symbol: ([^\s,]+)/g) };
}

/** Clang leaves a sanitizer's runtime out of a shared library. */
function clangRuntime(file: string, unresolved: string[], env: Environment): string[] {
  const calls = (prefix: string) => unresolved.some((symbol) => symbol.startsWith(prefix));
  if (calls('__msan_'))
    throw new StartError(`${file} is built with MemorySanitizer, which works only if the whole program is.`);
  const name = calls('__asan_') ? 'asan' : calls('__tsan_') ? 'tsan' : calls('__ubsan_') ? 'ubsan_standalone' : '';
  if (!name || /san\b|ubsan/.test(env.LD_PRELOAD ?? '')) return [];
  const machine = { x64: 'x86_64', arm64: 'aarch64' }[process.arch as string] ?? process.arch;
  const versioned = spawnSync('sh', ['-c', 'IFS=:; for it in $PATH; do ls "$it"/clang-[0-9]*; done'], { env }).stdout;
  const compilers = [env.CC ?? 'cc', 'clang', ...String(versioned).split('\n').filter(Boolean).reverse()];
  for (const compiler of compilers) {
    for (const runtime of [`libclang_rt.${name}-${machine}.so`, `libclang_rt.${name}.so`]) {
      const path = spawnSync(compiler, [`-print-file-name=${runtime}`], { env, encoding: 'utf8' }).stdout?.trim();
      if (path?.startsWith('/') && existsSync(path)) return [path];
    }
  }
  throw new StartError(
    `${file} is built with a sanitizer, whose runtime libclang_rt.${name} no compiler here has. Set CC to the one that built it.`,
  );
}

function buildProbe(folder: string, quarantine: boolean): string | undefined {
  const probe = join(folder, quarantine ? 'plumbline-probe-quarantine.so' : 'plumbline-probe.so');
  const flags = ['-O1', '-w', '-shared', '-fPIC', '-static-libgcc', '-pipe', '-o', probe, '-xc', '-', '-ldl'];
  try {
    if (!existsSync(probe)) spawnSync('cc', flags, { input: PROBE_SOURCE + (quarantine ? QUARANTINE_SOURCE : '') });
    // The folder may forbid code.
    accessSync(probe, constants.X_OK);
    return probe;
  } catch {
    return undefined;
  }
}

/** `folder` takes the probe. `env` is what the user has asked for, and the result's is what to start Node with. */
export function linkingOf(
  { file, holdsFreed = false }: LibraryPlan,
  env: Environment,
  folder: string,
): { linking?: Linking; env: Environment } {
  if (process.platform !== 'linux') return { env };
  const { files, unresolved } = dependenciesOf(file, env);
  const runtimes = [
    ...(env.LD_PRELOAD?.split(/[ :]/).filter(Boolean) ?? []),
    ...files.filter((it) => SANITIZER_RUNTIME.test(basename(it))),
    ...clangRuntime(file, unresolved, env),
  ];
  // Any of those may have a `free` of its own.
  const quarantine = holdsFreed && runtimes.length === 0;
  const probe = buildProbe(folder, quarantine);
  const coverage = unresolved.some((symbol) => symbol.startsWith('__sanitizer_cov_'));
  if (coverage && !probe)
    throw new StartError(`${file} is built with -fsanitize-coverage, which takes a working C compiler (cc) to read.`);
  // The probe comes first, since a sanitizer's runtime has coverage callbacks too.
  const preloaded = [...(probe ? [probe] : []), ...runtimes];
  const options = Object.entries(SANITIZER_OPTIONS).map(([name, usual]) => [
    name,
    // Names and lines are looked up later, and only for findings.
    [usual, env[name], 'symbolize=0'].filter(Boolean).join(':'),
  ]);
  // Node has to find its own symbols before they are hidden.
  const added = { ...Object.fromEntries(options), LD_PRELOAD: preloaded.join(':'), LD_BIND_NOW: '1' };
  const underlinked = unresolved.some((symbol) => !/^__(sanitizer|sancov|\w+san)_/.test(symbol));
  const isShared = (it: string) => [...C_RUNTIME, ...TOOLCHAIN_RUNTIME].includes(basename(it));
  const visible = [
    ...[...C_RUNTIME, ...preloaded, ...(underlinked ? TOOLCHAIN_RUNTIME : [])].map((it) => basename(it)),
    ...files.map((it) => (isShared(it) ? basename(it) : it)),
  ];
  const userEnv = Object.fromEntries(Object.keys(added).map((name) => [name, env[name]]));
  return {
    linking: { visible, probe: probe !== undefined, quarantine: quarantine && probe !== undefined, coverage, userEnv },
    env: { ...env, ...added },
  };
}

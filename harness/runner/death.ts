/** Words how a worker ended. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import type { Death } from '../engine/jobs.ts';
import { type Crash, crashInBacktrace, crashInReport } from '../targets/native/crash.ts';
import { CapturedOutput } from './captured-output.ts';
import type { Ending } from './channel.ts';

const SIGNALS: Record<string, string> = {
  SIGSEGV: 'a segmentation fault',
  SIGABRT: 'an abort',
  SIGBUS: 'a bus error',
  SIGFPE: 'an arithmetic fault',
  SIGILL: 'an illegal instruction',
};

export function fatal(kind: 'crash' | 'hang' | 'memory', actual: string): Death['fault'] {
  return { kind, symptom: kind, expected: 'an answer', actual, fatal: true };
}

export function describeEnding({ code, signal }: Ending): string {
  return signal
    ? `it died of ${SIGNALS[signal] ?? 'a signal'} (${signal})`
    : `it ended the process with exit status ${code}`;
}

const placed = (crash: Crash): Pick<Death['fault'], 'crash' | 'site'> => ({
  crash,
  ...(crash.site && { site: crash.site }),
});

/** Why a worker that nobody killed has ended, and what it printed. Its backtrace, if it left one, is removed. */
export function causeOfDeath(
  ending: Ending,
  printed: CapturedOutput,
  backtraceFile: string,
): { fault: Death['fault']; output: string } {
  const backtrace = existsSync(backtraceFile) ? readFileSync(backtraceFile, 'utf8') : '';
  rmSync(backtraceFile, { force: true });
  const output = printed.text();
  if (/JavaScript heap out of memory/.test(output)) return { fault: fatal('memory', 'it ran out of memory'), output };
  const report = crashInReport(printed.longText());
  if (report) {
    const { crash } = report;
    const rest = new CapturedOutput();
    rest.add(Buffer.from(report.printed));
    const fault = fatal('crash', `${crash.sanitizer?.name} stopped it: ${crash.sanitizer?.kind}`);
    return { fault: { ...fault, ...placed(crash) }, output: rest.text() };
  }
  const crash = ending.signal ? crashInBacktrace(backtrace) : undefined;
  return { fault: { ...fatal('crash', describeEnding(ending)), ...(crash && placed(crash)) }, output };
}

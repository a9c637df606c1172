/** Runs a test program's command to its end, and leaves none of its processes behind. */
import { spawn } from 'node:child_process';
import { textOf } from '../../text/read-text.ts';

export interface Command {
  command: string;
  cwd: string;
  env?: Record<string, string>;
  /** Seconds for the whole program. */
  timeout: number;
}

export interface Execution {
  stdout: string;
  /** Its last part. */
  stderr: string;
  status: number | null;
  signal: string | null;
  /** Why we ended it, if we did. */
  stopped?: 'timeout' | 'flood' | 'interrupt';
  spawnError?: string;
}

export const STDOUT_LIMIT = 16 * 2 ** 20;
const STDERR_LIMIT = 8192;
/** How long to wait for the pipes to close once the program has ended: a daemon that it started may hold them. */
const DRAIN_MILLISECONDS = 2000;

export function execute({ command, cwd, env, timeout }: Command, interrupt?: AbortSignal): Promise<Execution> {
  const child = spawn(command, {
    cwd,
    env: { ...process.env, ...env },
    shell: true,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const execution: Execution = { stdout: '', stderr: '', status: null, signal: null };
  const killGroup = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group is already empty.
    }
  };
  const stop = (why: Execution['stopped']): void => {
    execution.stopped ??= why;
    killGroup();
  };
  const onInterrupt = (): void => stop('interrupt');
  const timer = setTimeout(() => stop('timeout'), Math.min(timeout * 1000, 2 ** 31 - 1));
  interrupt?.addEventListener('abort', onInterrupt);
  process.on('exit', killGroup);
  if (interrupt?.aborted) onInterrupt();
  const printed: Buffer[] = [];
  let printedBytes = 0;
  child.stdout.on('data', (chunk: Buffer) => {
    printedBytes += chunk.length;
    if (printedBytes > STDOUT_LIMIT) stop('flood');
    else printed.push(chunk);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    execution.stderr = execution.stderr + text;
    if (execution.stderr.length > STDERR_LIMIT) execution.stderr = `…${execution.stderr.slice(-STDERR_LIMIT)}`;
  });
  child.on('error', (error) => {
    execution.spawnError = error.message;
  });
  child.on('exit', () => {
    clearTimeout(timer);
    killGroup();
    setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), DRAIN_MILLISECONDS).unref();
  });
  return new Promise((resolve) => {
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      interrupt?.removeEventListener('abort', onInterrupt);
      process.off('exit', killGroup);
      resolve({ ...execution, stdout: textOf(Buffer.concat(printed)), status, signal });
    });
  });
}

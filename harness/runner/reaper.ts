/** A small process that clears up after the run however this one ends, even by SIGKILL. */
import { type ChildProcess, spawn } from 'node:child_process';

// It keeps the last line that it was sent. The pipe closes when this process ends, and then it acts on that line.
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -KILL "-$group" 2>/dev/null; done
rm -rf -- "$@" || { sleep 1; rm -rf -- "$@"; }
`;

export class Reaper {
  private readonly groups = new Set<number>();
  private readonly shell: ChildProcess;

  constructor(folders: string[]) {
    this.shell = spawn('/bin/sh', ['-c', SCRIPT, 'plumbline-reaper', ...folders], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.shell.stdin?.on('error', () => undefined);
  }

  watch(group: number): void {
    this.groups.add(group);
    this.tell();
  }

  forget(group: number): void {
    this.groups.delete(group);
    this.tell();
  }

  /** Ends whatever is still watched and removes the folders. */
  finish(): Promise<void> {
    return new Promise((resolve) => {
      if (this.shell.exitCode !== null || this.shell.signalCode !== null) resolve();
      this.shell.once('exit', () => resolve());
      this.shell.stdin?.end();
    });
  }

  private tell(): void {
    if (this.shell.stdin?.writable) this.shell.stdin.write(`${[...this.groups].join(' ')}\n`);
  }
}

/** A target may be a tree of processes, as an adapter is when a shell or a launcher stands before it. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

interface Row {
  pid: number;
  parent: number;
  kilobytes: number;
}

function rowsFromProc(): Row[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        const status = readFileSync(`/proc/${name}/status`, 'latin1');
        const number = (key: string) => Number(new RegExp(`^${key}:\\s*(\\d+)`, 'm').exec(status)?.[1] ?? 0);
        return [{ pid: Number(name), parent: number('PPid'), kilobytes: number('VmRSS') }];
      } catch {
        // The process has ended since it was listed.
        return [];
      }
    });
}

function rowsFromPs(): Row[] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => {
    const [pid = 0, parent = 0, kilobytes = 0] = line.trim().split(/\s+/).map(Number);
    return { pid, parent, kilobytes };
  });
}

function treeOf(pid: number): Row[] {
  const rows = existsSync('/proc/self/status') ? rowsFromProc() : rowsFromPs();
  const tree = new Set(rows.filter((row) => row.pid === pid));
  for (const member of tree) for (const row of rows) if (row.parent === member.pid) tree.add(row);
  return [...tree];
}

export function processTree(pid: number): number[] {
  return treeOf(pid).map((member) => member.pid);
}

export function residentMemory(pid: number): number {
  return treeOf(pid).reduce((total, { kilobytes }) => total + kilobytes * 1024, 0);
}

/** The root goes first, so that a shell does not report the death of its child. */
export function killTree(pid: number): void {
  for (const member of treeOf(pid)) {
    try {
      process.kill(member.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
}

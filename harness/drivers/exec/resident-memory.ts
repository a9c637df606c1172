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

/** The bytes in use by a process and its descendants, since a shell or a launcher may stand before the adapter. */
export function residentMemory(pid: number): number {
  const rows = existsSync('/proc/self/status') ? rowsFromProc() : rowsFromPs();
  const family = new Set([pid]);
  for (const member of family) for (const row of rows) if (row.parent === member) family.add(row.pid);
  return rows.reduce((total, row) => total + (family.has(row.pid) ? row.kilobytes * 1024 : 0), 0);
}

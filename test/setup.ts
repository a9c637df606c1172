import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the test run one folder for all its scratch files, and removes it afterwards. */
export default function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-tests-'));
  process.env.PLUMBLINE_TEST_SCRATCH = folder;
  process.env.XDG_CACHE_HOME = join(folder, 'cache');
  // Node 20 reads them as it starts, which triples that time, and the tests start it by the thousand.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(folder, { recursive: true, force: true });
}

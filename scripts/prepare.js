// npm runs this before packing. A global install from git has no compiler at that point, and builds on first use.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { compile, installed, root } from './build.js';

if (installed('typescript')) {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  compile();
}

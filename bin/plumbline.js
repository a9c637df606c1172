#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

let main = new URL('../dist/cli/main.js', import.meta.url);
if (!existsSync(main)) {
  const { buildOnFirstUse } = await import('../scripts/build.js');
  main = pathToFileURL(`${buildOnFirstUse()}/dist/cli/main.js`);
}
await import(main.href);

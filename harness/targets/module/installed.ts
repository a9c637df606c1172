/** Finds the file of an installed package. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = /^(node:)?(@[\w.-]+\/)?\w[\w.-]*(\/[\w./-]+)?$/;

/** What `import name` would load in that folder. Nothing if no such package is installed. */
export function installedModule(name: string, folder: string): string | undefined {
  if (!PACKAGE.test(name)) return undefined;
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti');
  const found = createJiti(join(folder, '_.js')).esmResolve(name, { try: true });
  return found?.startsWith('file:') ? fileURLToPath(found) : undefined;
}

import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** Imports a module of dist/, which an install from git lacks until its first use. */
export async function importBuilt(name) {
  const beside = new URL(`../dist/${name}`, import.meta.url);
  if (existsSync(beside)) return import(beside.href);
  const { buildOnFirstUse } = await import('../scripts/build.js');
  return import(pathToFileURL(`${buildOnFirstUse()}/dist/${name}`).href);
}

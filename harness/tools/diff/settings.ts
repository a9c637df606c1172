/** Differences in the settings that shape every binding. */
import { headerPath } from '../../bindings/c/names.ts';
import { pythonModule } from '../../bindings/python/names.ts';
import { typeScriptPath } from '../../bindings/typescript.ts';
import { BREAKS_BOTH, BREAKS_SOURCE, type Change, change, type Sides } from './change.ts';

export function settingChanges(sides: Sides): Change[] {
  return [...nameChanges(sides), ...conventionChanges(sides)];
}

/** Callers include and import files that are named after the spec. No symbol is. */
function nameChanges({ old, next }: Sides): Change[] {
  if (old.name === next.name) return [];
  const details = Object.entries({ C: headerPath, TypeScript: typeScriptPath, Python: pythonModule })
    .filter(([, nameOf]) => nameOf(old) !== nameOf(next))
    .map(([language, nameOf]) => `${nameOf(old)} becomes ${nameOf(next)} in ${language}`);
  const message = `the name of the spec changes from ${old.name} to ${next.name}`;
  return [change('changed', 'spec', 'name', { ...BREAKS_SOURCE, message, details })];
}

function conventionChanges({ old, next }: Sides): Change[] {
  if (old.convention === next.convention) return [];
  const message = `the convention changes from ${old.convention} to ${next.convention}`;
  return [change('changed', 'spec', 'convention', { ...BREAKS_BOTH, message })];
}

/** `${NAME}` and `${NAME:-default}` in a suite file. */

const REFERENCE = /\$\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;

/** Adds to `unset` each variable that has neither a value nor a default. An empty value counts as none. */
export function expandVariables(text: string, unset: Set<string>): string {
  return text.replace(REFERENCE, (reference, name: string, fallback: string | undefined) => {
    const value = (Object.hasOwn(process.env, name) && process.env[name]) || fallback;
    if (value === undefined) unset.add(name);
    return value ?? reference;
  });
}

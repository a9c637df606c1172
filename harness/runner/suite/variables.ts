/** `${NAME}` and `${NAME:-default}` in a suite file. */

const REFERENCE = /\$\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;

/** An empty value counts as none. */
export function valueOfVariable(name: string): string | undefined {
  return (Object.hasOwn(process.env, name) && process.env[name]) || undefined;
}

/** Adds to `unset` each variable that has neither a value nor a default. */
export function expandVariables(text: string, unset: Set<string>): string {
  return text.replace(REFERENCE, (reference, name: string, fallback: string | undefined) => {
    const value = valueOfVariable(name) ?? fallback;
    if (value === undefined) unset.add(name);
    return value ?? reference;
  });
}

/** The variables that these texts refer to, each once. */
export function variablesIn(texts: string[]): string[] {
  return [...new Set(texts.flatMap((text) => [...text.matchAll(REFERENCE)].map(([, name]) => name as string)))];
}

/** The same for commands, in which the shell expands `$NAME` and its other forms too. */
export function shellVariablesIn(commands: string[]): string[] {
  return commands.flatMap((text) => [...text.matchAll(/\$\{?([A-Za-z_]\w*)/g)].map(([, name]) => name as string));
}

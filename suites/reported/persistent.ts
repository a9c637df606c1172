/** Holds the latest version of a persistent collection, and one earlier version. */
export interface Variable<Collection> {
  current: Collection;
  kept: Collection;
}

export function hold<Collection>(collection: Collection): Variable<Collection> {
  return { current: collection, kept: collection };
}

export function keep(variable: Variable<unknown>): void {
  variable.kept = variable.current;
}

/** An operation that assigns the changed collection to its variable. */
export function assigning<Collection, Args extends unknown[]>(change: (from: Collection, ...args: Args) => Collection) {
  return (variable: Variable<Collection>, ...args: Args): void => {
    variable.current = change(variable.current, ...args);
  };
}

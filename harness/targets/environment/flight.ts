/** A call from its start until its promise settles. */

export interface Flight {
  state: 'open' | 'returned' | 'threw';
  /** What it returned or threw. */
  value: unknown;
  onSettled?: () => void;
}

export function start(call: () => unknown): Flight {
  const flight: Flight = { state: 'open', value: undefined };
  const land = (state: Flight['state']) => (value: unknown) => {
    Object.assign(flight, { state, value });
    flight.onSettled?.();
  };
  try {
    const result = call();
    if (!(result instanceof Promise)) return { state: 'returned', value: result };
    result.then(land('returned'), land('threw'));
    return flight;
  } catch (thrown) {
    return { state: 'threw', value: thrown };
  }
}

export const codeOf = (thrown: unknown): unknown => Object(thrown).code;

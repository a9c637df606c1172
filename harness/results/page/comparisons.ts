/** What a requirement's statuses say of the targets together. The page's script has this module too. */

/** With more targets than this, a table shows only marks, or scrolls sideways. */
export const COLUMNS = 4;

interface Comparison {
  label: string;
  /** `statuses` leaves out those of the `targets` to which the requirement does not apply. */
  holds(statuses: string[], targets: number): boolean;
  /** It says something only of several targets. */
  several?: true;
}

const wasChecked = (status: string): boolean => status === 'pass' || status === 'fail';

/** A requirement that the run did not reach is no difference between targets. */
const OUTCOMES: Record<string, string> = { pass: 'pass', fail: 'fail', missing: 'lacks', unsupported: 'lacks' };

export const COMPARISONS: Record<string, Comparison> = {
  all: { label: 'All', holds: (statuses) => statuses.length > 0 },
  failing: { label: 'Failing', holds: (statuses) => statuses.includes('fail') },
  'all-fail': {
    label: 'All fail',
    several: true,
    holds: (statuses, targets) => statuses.length >= Math.min(2, targets) && statuses.every((it) => it === 'fail'),
  },
  differing: {
    label: 'Targets differ',
    several: true,
    holds: (statuses) => new Set(statuses.flatMap((status) => OUTCOMES[status] ?? [])).size > 1,
  },
  'none-checked': {
    label: 'None checked',
    several: true,
    holds: (statuses) => statuses.length > 0 && !statuses.some(wasChecked),
  },
  masked: { label: 'Masked', holds: (statuses) => statuses.includes('masked') },
  unexercised: { label: 'Unexercised', holds: (statuses) => statuses.includes('unexercised') },
  lacking: { label: 'Lacking', holds: (statuses) => statuses.some((status) => OUTCOMES[status] === 'lacks') },
  passing: { label: 'Passing', holds: (statuses) => statuses.length > 0 && statuses.every((it) => it === 'pass') },
};

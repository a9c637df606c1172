/** What every renderer says of the targets that have no results. */
import type { Results } from '../results.ts';

export interface Absence {
  name: string;
  tone: 'bad' | 'warn';
  word: string;
  detail: string;
}

const WORDS = {
  required: {
    tone: 'bad',
    detail: 'It is expected, and its results are missing. To report on other targets alone, name them with --target.',
  },
  listed: { tone: 'warn', detail: 'The baseline lists it, and it was not checked. If it is retired, delete it there.' },
} as const;

export function absences({ absent = [] }: Results): Absence[] {
  return absent.flatMap(({ name, status, bailed }): Absence | [] => {
    if (bailed) return { name, tone: 'warn', word: 'no results', detail: '--bail ended the run before its turn.' };
    return status === 'excluded' ? [] : { name, word: 'no results', ...WORDS[status] };
  });
}

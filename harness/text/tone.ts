/** How good a piece of news is. Each tone has a mark, so that colour is never needed. */

export type Tone = 'good' | 'warn' | 'bad' | 'quiet';

export const MARKS: Record<Tone, string> = { good: '✓', warn: '!', bad: '✗', quiet: '–' };

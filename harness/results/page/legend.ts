/** What the marks and tags mean. */
import { type Content, type Markup, markup } from '../render/markup.ts';
import type { RequirementResult } from '../results.ts';
import { chip, type Section, state, statusView } from './parts.ts';

type Entry = [term: Content, meaning: string];

const sample = (status: RequirementResult['status'], rest: Partial<RequirementResult> = {}): Markup =>
  statusView({ id: '', level: 'must', group: '', says: '', source: '', checks: 0, status, ...rest }, false);

const ENTRIES: Record<string, Entry[]> = {
  'A requirement': [
    [sample('pass'), 'It was checked, and held each time.'],
    [sample('fail'), 'It is broken, and that fails the target.'],
    [sample('fail', { level: 'should' }), 'A should is broken. That fails the target only in a strict run.'],
    [sample('masked'), 'A failure kept it out of reach. Mend that one, and this gets checked.'],
    [sample('unexercised'), 'A must with no evidence either way. The target cannot be said to conform.'],
    [sample('unexercised', { excused: true }), 'No evidence, and none is needed: it is no must, or is excused.'],
    [sample('missing'), 'The target does not have an operation that it needs.'],
    [sample('unsupported'), 'The target answers that it does not support this.'],
    [state('quiet', 'n/a', '·'), 'It does not apply to this kind of target, or to its version of the spec.'],
  ],
  'Its level': [
    [chip('must'), 'The normative text says it.'],
    [chip('should'), 'A guide or the data model says it.'],
    [chip('open'), 'The spec leaves it free, and records what the target does.'],
  ],
  'A finding': [
    [chip('new', 'bad'), 'Neither the baseline nor the previous build has it or, without those, the run before.'],
    [chip('old'), 'The build that was given as --previous has it too.'],
    [chip('known'), 'The baseline lists it, or the run before had it.'],
    [chip('masks 3', 'warn'), 'It keeps that many requirements from being checked.'],
    [chip('crash', 'warn'), 'The target died. A finding with no kind is a mismatch: a wrong answer.'],
    [chip('hang', 'warn'), 'A call did not return in time.'],
    [chip('memory', 'warn'), 'The target leaked, or touched memory that is not its own.'],
    [chip('2 symptoms'), 'One cause shows in that many ways, each with its own trace.'],
    [chip('blame unsure', 'warn'), 'No experiment told which call is at fault, so the finding names its suspects.'],
    [chip('flaky', 'warn'), 'It did not recur in a fresh process.'],
  ],
  'A trace': [
    [markup`<b class="bad">← at fault</b>`, 'The call that is most likely wrong.'],
    ['← shows it', 'A later call, whose answer gives the fault away.'],
    ['← automatic', "Made as the target's set-up, or to keep the model in step."],
    [markup`<mark>underlined</mark>`, 'The place where expected and actual first differ.'],
  ],
};

export function legendSection(): Section {
  const lists = Object.entries(ENTRIES).map(([title, entries]) => {
    const rows = entries.map(([term, meaning]) => markup`<dt>${term}</dt><dd>${meaning}</dd>`);
    return markup`<div><h3>${title}</h3><dl>${rows}</dl></div>`;
  });
  return { id: 'legend', title: 'Legend', body: markup`<div class="panel legend">${lists}</div>` };
}

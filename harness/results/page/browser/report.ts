/** The report's controls change the address, and the address decides what is shown. So Back and a copied link just work. */
import { following, hashOf, type View, viewOf } from './address.ts';
import { all, focusOnSlash, one, show } from './dom.ts';
import { findingAt, keyOfFinding, keysNear, requirementsWithFindings, showFindings, unpack } from './finding-list.ts';
import { offerReplay } from './replay.ts';
import { requirementRow, resetFolds, showTables, toggleFold } from './tables.ts';

const filterForm = one<HTMLFormElement>('#filters');
const controls = (): HTMLInputElement[] => all('#filters [name], [form=filters]');

let current: View = viewOf('');
/** How many findings to list, if the reader has asked for all. */
let findingLimit: number | undefined;
/** The filters that are in force. A change of them undoes the reader's folding. */
let applied: string | undefined;

function missingFinding(key: string): string {
  const hint =
    keysNear(key).length > 0 ? 'The others under its requirement are open.' : 'It may be fixed, or was not reached.';
  return `This run does not have the finding ${key}. ${hint}`;
}

/** An address from another night may name what this report lacks. The view goes without that, and says so. */
function reconciled(view: View): { view: View; notes: string[] } {
  const offered = (name: string, value: string): boolean =>
    controls().some(
      (control) =>
        control.name === name &&
        (control.type === 'search' ||
          [control, ...all<HTMLOptionElement>('option', control)].some((it) => it.value === value)),
    );
  const keys = [...view.filters];
  const notes = [
    ...keys.filter((key) => !offered(...key)).map(([name, value]) => `This report has no ${name} “${value}”.`),
    ...(view.findings ?? []).filter((key) => !findingAt(key)).map(missingFinding),
  ];
  if (view.requirement !== undefined && !requirementRow(view.requirement))
    notes.push(`This report has no requirement “${view.requirement}”.`);
  const findings = view.findings?.flatMap((key) => (findingAt(key) ? key : keysNear(key)));
  return { view: { ...view, findings, filters: new URLSearchParams(keys.filter((key) => offered(...key))) }, notes };
}

function showControls({ filters }: View): void {
  for (const control of controls()) {
    const values = filters.getAll(control.name);
    if (control.type === 'checkbox') control.checked = values.includes(control.value);
    else if (control.type === 'radio') control.checked = control.value === (values[0] ?? '');
    else if (control.value !== (values[0] ?? '')) control.value = values[0] ?? '';
  }
  const targets = filters.getAll('target');
  one('#targets summary').textContent =
    targets.length > 1 ? `${targets.length} targets` : (targets[0] ?? 'Every target');
  for (const control of all<HTMLSelectElement>('select', filterForm)) control.classList.toggle('set', !!control.value);
  one('#targets summary').classList.toggle('set', targets.length > 0);
}

function render(): void {
  const { view, notes } = reconciled(viewOf(location.hash));
  current = view;
  if (applied !== String(view.filters)) {
    applied = String(view.filters);
    findingLimit = undefined;
    resetFolds(view);
  }
  showControls(view);
  showFindings(view, findingLimit);
  showTables(view, requirementsWithFindings(view));
  one('#notice').textContent = notes.join(' ');
  show(one('#notice'), notes.length > 0);
  for (const finding of all('.finding[open]')) {
    unpack(finding);
    offerReplay(finding);
  }
}

function scrollToSubject(): void {
  const { place, requirement, findings = [], filters } = current;
  const subject = [
    one('#notice:not([hidden])'),
    place && document.getElementById(place),
    requirement && requirementRow(requirement),
    findingAt(findings.at(-1) ?? '')?.querySelector<HTMLElement>('summary'),
    String(filters) && document.getElementById(filters.has('show') ? 'requirements' : 'detail'),
  ].find(Boolean);
  if (!subject) return;
  subject.scrollIntoView();
  if (subject.localName !== 'summary') subject.tabIndex = -1;
  subject.focus({ preventScroll: true });
}

/** An entry of the history has a state once it has been shown, and the browser then keeps its scroll position. */
function arrive(): void {
  render();
  if (history.state) return;
  history.replaceState({}, '');
  scrollToSubject();
}

/** A search is one step of the history, however many keys it takes. */
function go(view: View, typing = false): void {
  const hash = hashOf(view);
  const isSameStep = hash === (location.hash || '#') || (typing && history.state?.typing);
  history[isSameStep ? 'replaceState' : 'pushState']({ typing }, '', hash);
  render();
}

function toggleFinding(finding: HTMLDetailsElement): void {
  const others = all('.finding[open]').filter((it) => it !== finding);
  go({ filters: current.filters, findings: [...others, ...(finding.open ? [] : [finding])].map(keyOfFinding) });
}

function onClick(event: MouseEvent): void {
  const within = <T extends HTMLElement>(selector: string) => (event.target as Element).closest<T>(selector);
  if (!within('#targets')) one<HTMLDetailsElement>('#targets').open = false;
  const link = within<HTMLAnchorElement>('a[href^="#"]');
  const summary = within('.finding > summary');
  const fold = within('.group button, #unfold');
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    go(following(viewOf(link.hash), current));
    scrollToSubject();
  } else if (summary) {
    event.preventDefault();
    toggleFinding(summary.parentElement as HTMLDetailsElement);
  } else if (fold || within('#more')) {
    if (fold) toggleFold(fold);
    else findingLimit = Number.POSITIVE_INFINITY;
    render();
  }
}

// A run in which no target started has nothing to filter.
if (filterForm) {
  addEventListener('click', onClick);
  addEventListener('popstate', arrive);
  addEventListener('input', ({ target }) => {
    const { form, type } = target as HTMLInputElement;
    if (form !== filterForm) return;
    const set = [...new FormData(filterForm)].filter(([, value]) => value !== '') as string[][];
    go({ filters: new URLSearchParams(set) }, type === 'search');
  });
  filterForm.addEventListener('submit', (event) => event.preventDefault());
  filterForm.addEventListener('reset', (event) => {
    event.preventDefault();
    go(viewOf(''));
  });
  one('#targets').addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    one<HTMLDetailsElement>('#targets').open = false;
    one('#targets summary').focus();
  });
  focusOnSlash(one('[name=search]'));
  arrive();
}

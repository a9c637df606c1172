/** The page's script. It only folds and filters: everything can be read without it. */
export const SCRIPT = `
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const one = (selector, within = document) => within.querySelector(selector);
const rowsOf = (body) => all('tr:not(.group)', body);
const isOpen = (body) => one('button', body).ariaExpanded === 'true';
const setOpen = (body, open) => { one('button', body).ariaExpanded = String(open); };
const root = document.documentElement;
root.classList.add('live');

function foldable(bodies, refresh) {
  const short = bodies.flatMap(rowsOf).length <= 30;
  for (const body of bodies) {
    setOpen(body, short);
    one('button', body).addEventListener('click', () => { setOpen(body, !isOpen(body)); refresh(); });
  }
  refresh();
}

const operations = all('#calls tbody');
foldable(operations, () => {
  for (const body of operations) for (const row of rowsOf(body)) row.hidden = !isOpen(body);
});

const form = one('#filters');
if (form) {
  const groups = all('#matrix tbody');
  const { search, show, level } = form.elements;
  const filtering = () => search.value.trim() !== '' || show.value !== 'all' || level.value !== '';
  const refresh = () => {
    const terms = search.value.toLowerCase().split(/\\s+/);
    let shown = 0;
    for (const body of groups) {
      let matches = 0;
      for (const row of rowsOf(body)) {
        const tags = row.dataset.tags.split(' ');
        const text = [body.dataset.group, row.dataset.operations, row.textContent].join(' ').toLowerCase();
        const match = tags.includes(show.value) && [row.dataset.level, ''].includes(level.value)
          && terms.every((term) => text.includes(term));
        row.hidden = !match || !(isOpen(body) || (!filtering() && tags.includes('failing')));
        matches += match;
        shown += !row.hidden;
      }
      body.hidden = matches === 0;
    }
    const total = groups.flatMap(rowsOf).length;
    const hint = shown < total && !filtering() ? ' A folded group shows only its failures.' : '';
    one('#shown').value = groups.every((body) => body.hidden)
      ? 'No requirement matches.' : 'Showing ' + shown + ' of ' + total + '.' + hint;
    one('#unfold').textContent = groups.every(isOpen) ? 'Fold all' : 'Unfold all';
  };
  const setAll = (open) => { for (const body of groups) setOpen(body, open); refresh(); };
  foldable(groups, refresh);
  const initially = groups.every(isOpen);
  form.addEventListener('input', () => setAll(filtering() || initially));
  form.addEventListener('submit', (event) => event.preventDefault());
  one('#unfold').addEventListener('click', () => setAll(!groups.every(isOpen)));
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
  });
}

function reveal(hash) {
  const finding = document.getElementById(hash.slice(1));
  if (!finding?.matches('details')) return;
  finding.open = true;
  setTimeout(() => one('summary', finding).focus());
}
reveal(location.hash);
addEventListener('hashchange', () => reveal(location.hash));
for (const link of all('a[href^="#finding-"]')) link.addEventListener('click', () => reveal(link.hash));

for (const button of all('.copy')) {
  button.addEventListener('click', async () => {
    const command = button.previousElementSibling;
    getSelection().selectAllChildren(command);
    // A page that is served without TLS has no clipboard; the selection is then there to copy.
    const copied = await navigator.clipboard?.writeText(command.textContent).then(() => true, () => false);
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => { button.textContent = 'Copy'; }, 1500);
  });
}

const theme = one('#theme');
theme.ariaPressed = String(matchMedia('(prefers-color-scheme: dark)').matches);
theme.addEventListener('click', () => {
  theme.ariaPressed = String(theme.ariaPressed !== 'true');
  root.dataset.theme = theme.ariaPressed === 'true' ? 'dark' : 'light';
});
`;

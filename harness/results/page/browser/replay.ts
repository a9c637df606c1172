/** A command that carries its own trace, so that it needs none of the run's files, folders or variables. */
import type { Replays } from '../replay-data.ts';
import { all, one, remembered } from './dom.ts';

type Target = Replays['targets'][number];
type Calls = NonNullable<Replays['findings'][number]>;

const BUILDS: Record<string, [label: string, example: string]> = {
  lib: ['Your library', './libyours.so'],
  module: ['Your module', './yours.js'],
  exec: ["Your adapter's command", './adapter'],
};

let replays: Replays | undefined;

const shellWord = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** In ASCII, so that nothing in it can act on the terminal into which it is pasted. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** What the reader says of their own machine. */
interface Paths {
  build: string;
  like?: string;
  reference: string;
  proposals: string[];
}

function commandOf(target: Target, calls: Calls, { build, like, reference, proposals }: Paths): string {
  const { requirement, signature, script, trace } = calls;
  const { name, digest, setup, timeout, driver } = target;
  const file = `replay-${requirement.replace(/[^\w.-]+/g, '-').slice(0, 80)}.json`;
  const spec = { reference, folder: '.', proposals, digest };
  const head = {
    format: 1,
    cwd: '.',
    spec,
    target: { name, folder: '.', setup, like },
    timeout,
    requirement,
    signature,
    script,
  };
  // A call to a line, since a terminal limits the length of one.
  const text = `${asciiJson(head).slice(0, -1)},"trace":[\n${trace.map(asciiJson).join(',\n')}\n]}`;
  return `cat > ${file} <<'END' && plumbline replay ${file} --${driver} ${shellWord(build)}\n${text}\nEND\n`;
}

function field(form: HTMLElement, label: string, key: string, initial: string): HTMLInputElement {
  const input = Object.assign(document.createElement('input'), { type: 'text', spellcheck: false, name: key });
  input.value = remembered(key) ?? initial;
  const element = document.createElement('label');
  element.append(label, input);
  one('.fields', form).append(element);
  return input;
}

async function copy(command: HTMLElement, button: HTMLElement): Promise<void> {
  getSelection()?.selectAllChildren(command);
  // A page that is served without TLS has no clipboard; the selection is then there to copy.
  const copied = await navigator.clipboard?.writeText(command.textContent ?? '').then(
    () => true,
    () => false,
  );
  button.textContent = copied ? 'Copied' : 'Selected';
  setTimeout(() => {
    button.textContent = 'Copy';
  }, 1500);
}

/** Fills in the finding's form when it is first opened. */
export function offerReplay(finding: HTMLElement): void {
  const form = finding.querySelector<HTMLElement>('.replay:empty');
  if (!form) return;
  replays ??= JSON.parse(one('#replays').textContent ?? '') as Replays;
  const calls = replays.findings[Number(form.dataset.replay)] as Calls;
  const target = replays.targets[calls.target] as Target;
  const [label = '', example = ''] = BUILDS[target.driver] ?? [];
  form.append(one<HTMLTemplateElement>('#replay-form').content.cloneNode(true));
  const build = field(form, label, `${target.driver} ${target.spec} ${target.name}`, example);
  const like = target.like === undefined ? undefined : field(form, 'Compared with', `like ${target.like}`, target.like);
  const spec = field(form, 'The spec', `spec ${target.spec}`, target.spec);
  const proposals = (target.proposals ?? []).map((file) => field(form, 'A proposal', `proposal ${file}`, file));
  const set = target.env?.length ? ` The run also set ${target.env.join(', ')}; export what your build needs.` : '';
  one('p', form).textContent = `Paste it into a shell: it holds the whole trace.${set}`;
  const [command, button, inputs] = [one('pre', form), one('button', form), all<HTMLInputElement>('input', form)];
  const write = (): void => {
    const typed = ({ value }: HTMLInputElement): string => value.trim();
    const paths = {
      build: typed(build),
      like: like && typed(like),
      reference: typed(spec),
      proposals: proposals.map(typed),
    };
    command.textContent = commandOf(target, calls, paths);
  };
  write();
  button.addEventListener('click', () => copy(command, button));
  // What is typed in one finding holds for the others of its target.
  addEventListener('input', ({ target: typed }) => {
    const own = inputs.find(({ name }) => name === (typed as HTMLInputElement).name);
    if (!own) return;
    if (own === typed) remembered(own.name, own.value);
    else own.value = (typed as HTMLInputElement).value;
    write();
  });
}

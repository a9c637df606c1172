/** Takes values out of text, in the forms in which programs print them, whole or cut short. */

/** A shorter value cannot be told from ordinary text. */
const SHORTEST = 4;
/** A shorter value counts only as a word of its own. */
const SHORTEST_IN_A_WORD = 6;
/** This many characters of a longer value give it away, wherever a message or a buffer has cut it. */
const FRAGMENT = 8;
/** Where Plumbline has shortened a text. Next to that, less is hidden too. */
const CUT = /"?…|\n\[\d+ bytes left out\]\n/g;

/** In a longer text a value may start at any of three offsets. The characters that it shares with its neighbours go. */
function base64Forms(bytes: Buffer): string[] {
  return [0, 1, 2].flatMap((offset) => {
    const text = Buffer.concat([Buffer.alloc(offset), bytes]).toString('base64');
    const own = text.slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3));
    return [own, own.replaceAll('+', '-').replaceAll('/', '_')];
  });
}

function formsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  const json = JSON.stringify(value).slice(1, -1);
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, '0'));
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return [
    value,
    // A shell splits it into these, and a log may show its lines apart.
    ...value.split(/\s+/).filter((word) => word.length >= SHORTEST_IN_A_WORD),
    json,
    json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    value.replace(/[^\w]/g, '\\$&'),
    value.replace(/[&<>"']/g, (character) => entities[character] as string),
    encodeURIComponent(bytes.toString()),
    new URLSearchParams({ '': value }).toString().slice(1),
    hex.join(''),
    ...base64Forms(bytes),
  ];
}

/** Bytes as a debugger or a list shows them. Eight characters of these say too little, so they count only whole. */
function listedForms(value: string): string[] {
  const bytes = [...Buffer.from(value)];
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
  return [hex.join(' '), hex.join(':'), hex.join('\\x'), bytes.join(','), bytes.join(', ')];
}

/** Only ASCII, so that every offset stays. */
const folded = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const isWordCharacter = (character = ''): boolean => /[a-z\d]/.test(character);

export interface Secret {
  name: string;
  value: string;
  /** Its parts are no secret, as with a path, whose folders are in other paths too. */
  wholeOnly?: boolean;
}

function redactorOf({ name, value, wholeOnly }: Secret): (text: string) => string {
  const forms = formsOf(value).map(folded);
  const wholes = new Set([...forms, ...listedForms(value)].filter(({ length }) => length >= SHORTEST));
  const fragments = new Set<string>();
  for (const form of wholeOnly ? [] : forms)
    for (let at = 0; at + FRAGMENT <= form.length; at++) fragments.add(form.slice(at, at + FRAGMENT));
  return (text) => {
    const plain = folded(text);
    const hidden = new Uint8Array(text.length + 1);
    for (const whole of wholes) {
      for (let at = plain.indexOf(whole); at >= 0; at = plain.indexOf(whole, at + 1)) {
        const inWord = isWordCharacter(plain[at - 1]) || isWordCharacter(plain[at + whole.length]);
        const isShort = whole.length < SHORTEST_IN_A_WORD && value.includes(text.slice(at, at + whole.length));
        if (!(isShort && inWord)) hidden.fill(1, at, at + whole.length);
      }
    }
    for (let at = 0; fragments.size > 0 && at + FRAGMENT <= plain.length; at++)
      if (fragments.has(plain.slice(at, at + FRAGMENT))) hidden.fill(1, at, at + FRAGMENT);
    for (const { 0: cut, index } of wholeOnly ? [] : text.matchAll(CUT)) {
      for (let length = SHORTEST - 1; length < Math.min(FRAGMENT, value.length); length++) {
        const after = index + cut.length;
        if (text.endsWith(value.slice(0, length), index)) hidden.fill(1, index - length, index);
        if (text.startsWith(value.slice(-length), after)) hidden.fill(1, after, after + length);
      }
    }
    let [result, end] = ['', 0];
    for (let start = hidden.indexOf(1); start >= 0; start = hidden.indexOf(1, end)) {
      result += text.slice(end, start);
      end = hidden.indexOf(0, start);
      result += `\${${name}${text.slice(start, end) === value ? '' : '…'}}`;
    }
    return result + text.slice(end);
  };
}

/** Puts `${NAME}` for a value, and `${NAME…}` for a part or another form of it. */
export function redactor(secrets: Secret[]): (text: string) => string {
  const steps = secrets
    .filter(({ value }) => value.length >= SHORTEST && !/^(true|false|null)$/i.test(value))
    .sort((a, b) => b.value.length - a.value.length)
    .map(redactorOf);
  // What stands for one value is not searched for the next, nor again by a second pass.
  const outsideMarks = (text: string, step: (text: string) => string): string =>
    text
      .split(/(\$\{[A-Za-z_]\w*…?\})/)
      .map((part, index) => (index % 2 === 1 ? part : step(part)))
      .join('');
  return (text) => steps.reduce(outsideMarks, text);
}

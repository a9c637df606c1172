/** Sorts a header's integer macros into status codes, the values of parameters, and the rest. */
import type { CFunction, Enumeration, Variable } from './declarations.ts';
import type { Constant, Header } from './header.ts';
import type { SourceText } from './source-text.ts';
import { nouns, wordsOf } from './vocabulary.ts';

/** Macros that stand together and share a prefix. */
export interface Group {
  members: Constant[];
  isFlags: boolean;
  /** The words of its members' common prefix, or that most of them have. */
  words: string[];
  /** The words of the comments beside it. */
  remarks: string[];
}

export interface StatusCodes {
  success: string;
  errors: { name: string; value: number }[];
  /** Some codes above 0 are answers, and only those below are errors. */
  hasAnswers: boolean;
  source: Group | Enumeration;
}

const prefixOf = ({ name }: Constant): string => wordsOf(name)[0] ?? '';
const isBit = (value: number): boolean => value > 0 && Number.isInteger(Math.log2(value));

function grouped(members: Constant[], text: SourceText): Group {
  const counts = new Map<string, number>();
  for (const word of members.flatMap(({ name }) => wordsOf(name))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const bits = members.filter(({ value }) => value !== 0);
  return {
    members,
    isFlags: bits.length > 1 && bits.filter(({ value }) => isBit(value)).length > 0.75 * bits.length,
    words: [...counts].filter(([, count]) => count > members.length / 2).map(([word]) => word),
    remarks: wordsOf(text.besides(members[0] as Constant, members.at(-1) as Constant)),
  };
}

export function groupsOf({ constants }: Header, text: SourceText): Group[] {
  const runs: Constant[][] = [];
  for (const constant of constants) {
    const [run = [], last] = [runs.at(-1), runs.at(-1)?.at(-1)];
    const second = ({ name }: Constant) => wordsOf(name)[1];
    const continues =
      last &&
      prefixOf(last) === prefixOf(constant) &&
      (!text.areApart(last, constant) || second(last) === second(constant));
    if (continues) run.push(constant);
    else runs.push([constant]);
  }
  return runs.filter((run) => run.length > 1).map((run) => grouped(run, text));
}

export function statusCodesOf(groups: Group[], enums: Enumeration[]): StatusCodes | undefined {
  const isSuccess = ({ name, value }: { name: string; value: number }) =>
    value === 0 && (nouns.success(name) || (nouns.error(name) && /\b(no|none)\b/.test(wordsOf(name).join(' '))));
  const source = [...enums, ...groups]
    .filter(({ members }) => members.some(isSuccess))
    .sort((a, b) => b.members.length - a.members.length)[0];
  if (!source) return undefined;
  const members: StatusCodes['errors'] = source.members;
  const hasAnswers = members.some(({ value }) => value < 0) && members.some(({ value }) => value > 0);
  const errors = members.filter(
    ({ value }, index) =>
      (value | 0) === value &&
      (hasAnswers ? value < 0 : value !== 0) &&
      members.findIndex((other) => other.value === value) === index,
  );
  return { success: members.find(isSuccess)?.name ?? '', errors, hasAnswers, source };
}

/** The group that an integer parameter most likely takes its values from. `doc` is all that the header says of it. */
export function groupFor(groups: Group[], { name }: Variable, owner: CFunction, doc: string): Group | undefined {
  const isFlags = nouns.flags(name);
  const [own, outer] = [wordsOf(name), wordsOf(owner.name).slice(1)];
  const mentioned = new Set(doc.match(/\w+/g));
  const score = (group: Group): number => {
    const has = (words: string[]) => (word: string) => words.includes(word) || words.includes(`${word}s`);

    const named = own.length > 0 && own.every(has(group.words.slice(1))) ? 4 : 0;
    const described = !isFlags && own.length > 0 && own.every(has(group.remarks)) ? 2 : 0;
    if (!isFlags) return named + described;
    const cited = group.members.filter((member) => mentioned.has(member.name)).length;
    const related = outer.filter(has([...group.words, ...group.remarks])).length;
    return group.isFlags || named ? named + 2 * cited + related + 0.5 : 0;
  };
  const [best, next] = groups
    .map((group) => ({ group, score: score(group) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score);
  return best && best.score !== next?.score ? best.group : undefined;
}

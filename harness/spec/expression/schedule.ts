/** Orders the steps of a `then`, so that it acts as if every entry were evaluated before any is assigned. */
import type { Update, UpdateForm } from '../spec.ts';

interface Schedule {
  /** The code of each entry. */
  entries: string[];
  /** The code of the whole. Its `source` has, for each entry, its variable's count of changes and what its code gave. */
  code: string;
}

/** An entry is assigned at once, unless a later one reads its variable or an earlier one waits to write it. */
export function scheduleOf(list: readonly Update[]): Schedule {
  const lastReader = new Map(list.flatMap(({ value }, i) => value.reads.map((name) => [name, i])));
  const [written, waiting] = [new Set<string>(), new Set<string>()];
  const names: string[] = [];
  let [first, then] = ['', ''];
  const entries = list.map(({ writes, value, forms }, i) => {
    const form = forms.at(written.has(writes) ? 0 : -1) as UpdateForm;
    written.add(writes);
    if ((lastReader.get(writes) ?? -1) > i) waiting.add(writes);
    if (!waiting.has(writes)) {
      names.push(`[changes${i},step${i}]`);
      first += `step${i}(f);changes${i}.count++;`;
      return value.code + form.atOnce;
    }
    names.push(`[changes${i},[evaluate${i},assign${i}]]`);
    first += `evaluate${i}(f);`;
    then += `assign${i}(f);changes${i}.count++;`;
    return value.code + form.inTwo;
  });
  return { entries, code: `const [${names}]=source;return (f)=>{${first}${then}}` };
}

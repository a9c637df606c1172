/** Reads where a library died, from the probe's backtrace or a sanitizer's report. It looks up no name, so it is cheap. */
import { basename } from 'node:path';

export interface Address {
  library: string;
  offset: number;
  /** The exported function that holds it. */
  symbol?: string;
}

export interface Crash {
  /** The innermost frame of the target's own code, as `libfoo.so+0x1139`. It tells crashes apart. */
  site: string;
  /** Innermost first. */
  stack: Address[];
  /** `stacks` are the further ones of its report, such as where the memory was freed. */
  sanitizer?: { name: string; kind: string; stacks: { title: string; stack: Address[] }[] };
}

const RUNTIME = /^(ld|linux|lib(c|m|pthread|stdc\+\+|c\+\+(abi)?|gcc_s|gfortran|clang_rt|(a|hwa|l|t|ub)san))[-.]/;
const REPORT_FRAME = /^ +#(\d+) .*?\(([^()]+)\+0x(\w+)\).*$/;

/** A crash within the C library or a sanitizer is its caller's doing. */
export function isRuntime({ library }: Pick<Address, 'library'>): boolean {
  return RUNTIME.test(basename(library));
}

function crashAt(stack: Address[]): Crash {
  const own = stack.find((address) => !isRuntime(address)) ?? stack[0];
  return { site: own ? `${basename(own.library)}+0x${own.offset.toString(16)}` : '', stack };
}

export function crashInBacktrace(text: string): Crash | undefined {
  const stack = [...text.matchAll(/^(\w+)\t(.*)\t(.*)$/gm)].map(([, offset = '', symbol, library = '']) => ({
    library,
    offset: Number.parseInt(offset, 16),
    ...(symbol && { symbol }),
  }));
  return stack.length > 0 ? crashAt(stack) : undefined;
}

/** Each stack with the line above it, as far as the harness's own frames. */
function stacksIn(lines: string[]): { heading: string; stack: Address[] }[] {
  const stacks: { heading: string; stack: Address[] }[] = [];
  let inHarness = false;
  for (const [at, line] of lines.entries()) {
    const [, depth, library = '', offset = ''] = REPORT_FRAME.exec(line) ?? [];
    if (depth === '0') stacks.push({ heading: lines[at - 1] ?? '', stack: [] });
    inHarness = (inHarness && depth !== '0') || /(koffi\.node|\bnode)$/.test(library);
    if (depth && !inHarness) stacks.at(-1)?.stack.push({ library, offset: Number.parseInt(offset, 16) });
  }
  return stacks;
}

/** `printed` is the output without the report's raw frames and its map of memory. */
export function crashInReport(output: string): { crash: Crash; printed: string } | undefined {
  const summary = [...output.matchAll(/^SUMMARY: (\w+Sanitizer): (data race|[\w-]+)/gm)].at(-1);
  if (!summary) return undefined;
  const [, name = '', kind = ''] = summary;
  const lines = output.slice(0, summary.index).split('\n');
  const [first, ...others] = stacksIn(lines);
  const stacks = others.flatMap(({ heading, stack }) => {
    const title = /freed|allocated|Previous \w+/.exec(heading)?.[0].toLowerCase();
    return title ? [{ title: `${title} here`, stack }] : [];
  });
  const printed = lines.filter((line) => !/^( +#\d+ |=+$|$)|( here:|in frame)$/.test(line));
  return {
    crash: { ...crashAt(first?.stack ?? []), sanitizer: { name, kind, stacks } },
    printed: `${printed.join('\n').replace(/^==\d+==/gm, '')}\n`,
  };
}

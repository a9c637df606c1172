/**
 * Hides Node's symbols from the loader. Node exports its own zlib, OpenSSL and libuv, and the loader looks in the
 * program before it looks in a library or that library's dependencies.
 *
 * RTLD_DEEPBIND would turn that order round, but sanitizers refuse it, and it parts a library from the `std::cout`
 * and `environ` that the program has set up. So this spoils the hashes by which the loader finds symbols.
 */
import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import koffi from 'koffi';

const RTLD_NOW = 2;
const RTLD_GLOBAL = 0x100;
const RTLD_DI_LINKMAP = 2;
const DT_GNU_HASH = 0x6ffffef5n;
const DT_VERSYM = 0x6ffffff0n;
const UNVERSIONED = 1;
const PROT = { r: 1, w: 2, x: 4 };

const libc = koffi.load(null);

const dlopen = (file: string | null, flags: number) => libc.func('void *dlopen(const char *, int)')(file, flags);
const sameName = (one: string, other: string): boolean => basename(one) === basename(other);
const words = (address: bigint, count: number) => new BigUint64Array(koffi.view(address, count * 8));
const integers = (address: bigint, count: number) => new Uint32Array(koffi.view(address, count * 4));

interface LoadedObject {
  /** Empty for the program. */
  name: string;
  /** The addresses in its dynamic section, by tag. */
  tables: Map<bigint, bigint>;
}

function loadedObjects(): LoadedObject[] {
  const first = new BigUint64Array(1);
  const program = dlopen(null, RTLD_NOW);
  libc.func('int dlinfo(void *, int, void *)')(program, RTLD_DI_LINKMAP, first);
  const objects: LoadedObject[] = [];
  for (let link = first[0] as bigint; link !== 0n; ) {
    const [base = 0n, , dynamic = 0n, next = 0n] = words(link, 4);
    const tables = new Map<bigint, bigint>();
    for (let entry = dynamic; words(entry, 1)[0] !== 0n; entry += 16n) {
      const [tag = 0n, address = 0n] = words(entry, 2);
      // The loader has added the base only where it could write.
      tables.set(tag, address < base ? address + base : address);
    }
    objects.push({ name: koffi.decode(link + 8n, 'const char *') ?? '', tables });
    link = next;
  }
  return objects;
}

function whileWritable(address: bigint, write: () => void): void {
  const mprotect = libc.func('int mprotect(uint64_t, size_t, int)');
  const maps = readFileSync('/proc/self/maps', 'latin1');
  for (const [, from, to, permissions = ''] of maps.matchAll(/^(\w+)-(\w+) (...)/gm)) {
    const [start, end] = [BigInt(`0x${from}`), BigInt(`0x${to}`)];
    if (address < start || address >= end) continue;
    const before = Object.entries(PROT).reduce((sum, [it, bit]) => sum + (permissions.includes(it) ? bit : 0), 0);
    if (mprotect(start, end - start, before | PROT.w) !== 0) throw new Error("cannot hide Node's symbols");
    write();
    mprotect(start, end - start, before);
  }
}

/** Hides the object's symbols, or shows them again. */
function toggle({ name, tables }: LoadedObject): void {
  const table = tables.get(DT_GNU_HASH);
  if (table === undefined) return;
  const [bucketCount = 0, firstSymbol = 0, bloomWords = 0] = integers(table, 3);
  const buckets = table + BigInt(16 + 8 * bloomWords);
  const chains = buckets + BigInt(4 * bucketCount);
  let last = integers(buckets, bucketCount).reduce((a, b) => Math.max(a, b), 0) - firstSymbol;
  if (last < 0) return;
  // The lowest bit of a hash ends its chain.
  while (((integers(chains + BigInt(4 * last), 1)[0] as number) & 1) === 0) last++;
  const hashes = integers(chains, last + 1);
  // The program's symbols that have a version are its copies of the C and C++ libraries' variables, which all share.
  const versionTable = name === '' ? tables.get(DT_VERSYM) : undefined;
  const versions = versionTable && new Uint16Array(koffi.view(versionTable + BigInt(2 * firstSymbol), 2 * (last + 1)));
  whileWritable(chains, () => {
    for (let at = 0; at <= last; at++)
      if (!versions || (versions[at] as number) <= UNVERSIONED) hashes[at] = (hashes[at] as number) ^ 2;
  });
}

/**
 * Runs `load` with no symbols in sight but those of the `visible` files. The program's stay hidden for good, for what
 * the library loads later. Its shared libraries come back, since that may depend on them.
 */
export function withoutHostSymbols<T>(visible: string[], load: () => T): T {
  const isVisible = (name: string): boolean =>
    /^(ld|linux)[-\d]/.test(basename(name)) ||
    visible.some((it) => it === basename(name) || (sameName(it, name) && realpathSync(it) === realpathSync(name)));
  const hidden = loadedObjects().filter(({ name }) => !isVisible(name));
  hidden.forEach(toggle);
  try {
    // Where Node has its own libz.so.1, the loader would look for no other.
    for (const file of visible.toReversed())
      if (hidden.some(({ name }) => sameName(file, name))) dlopen(file, RTLD_NOW | RTLD_GLOBAL);
    return load();
  } finally {
    hidden.filter(({ name }) => name !== '').forEach(toggle);
  }
}

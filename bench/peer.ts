/** What a user would write instead of Plumbline: fast-check commands and a hand-written model over koffi. */
import fc from 'fast-check';
import koffi from 'koffi';

type Handle = number | bigint;
interface Model {
  vertices: Handle[];
  sets: { handle: Handle; isList: boolean; members: Handle[] }[];
}
type Command = fc.Command<Model, Handle>;
type Native = (...args: unknown[]) => void;

const VERTEX = 0;
const ALL_TOPOLOGIES = 11;

const [file = '', seed = '1'] = process.argv.slice(2);
const library = koffi.load(file);
const free = koffi.load('libc.so.6').func('void free(uint64_t)');

function bind(name: string, parameters: string): Native {
  const lower = `imesh_${name.toLowerCase()}`;
  for (const symbol of [`iMesh_${name}`, `${lower}_`, lower]) {
    try {
      return library.func(`void ${symbol}(${parameters})`);
    } catch {
      // Try the next spelling.
    }
  }
  throw new Error(`${file} lacks ${name}`);
}

const newMesh = bind('newMesh', 'const char *, void *, void *, int');
const dtor = bind('dtor', 'uint64_t, void *');
const createVtx = bind('createVtx', 'uint64_t, double, double, double, void *, void *');
const createEntSet = bind('createEntSet', 'uint64_t, int, void *, void *');
const addEntToSet = bind('addEntToSet', 'uint64_t, uint64_t, uint64_t, void *');
const rmvEntFromSet = bind('rmvEntFromSet', 'uint64_t, uint64_t, uint64_t, void *');
const isEntContained = bind('isEntContained', 'uint64_t, uint64_t, uint64_t, void *, void *');
const getNumOfType = bind('getNumOfType', 'uint64_t, uint64_t, int, void *, void *');
const getEntities = bind('getEntities', 'uint64_t, uint64_t, int, int, void *, void *, void *, void *');

// Preallocated typed arrays are koffi's quick way to take outputs.
const [err, number, allocated] = [new Int32Array(1), new Int32Array(1), new Int32Array(1)];
const handle = new BigUint64Array(1);

function check(holds = true): void {
  if (err[0] !== 0 || !holds) throw new Error(`a call failed, with status ${err[0]}`);
}

function onMember(act: (mesh: Handle, set: Model['sets'][number], vertex: Handle) => void): fc.Arbitrary<Command> {
  return fc.tuple(fc.nat(), fc.nat()).map(([set, vertex]) => ({
    check: ({ sets, vertices }) => sets.length > 0 && vertices.length > 0,
    run: ({ sets, vertices }, mesh) =>
      act(mesh, sets[set % sets.length] as Model['sets'][number], vertices[vertex % vertices.length] as Handle),
  }));
}

function onSet(act: (mesh: Handle, set: Model['sets'][number]) => void): fc.Arbitrary<Command> {
  return fc.nat().map((set) => ({
    check: ({ sets }) => sets.length > 0,
    run: ({ sets }, mesh) => act(mesh, sets[set % sets.length] as Model['sets'][number]),
  }));
}

const coordinate = fc.integer({ min: -999, max: 999 });
const commands: fc.Arbitrary<Command>[] = [
  fc.tuple(coordinate, coordinate, coordinate).map(([x, y, z]) => ({
    check: () => true,
    run(model, mesh) {
      createVtx(mesh, x, y, z, handle, err);
      check();
      model.vertices.push(handle[0] as bigint);
    },
  })),
  fc.boolean().map((isList) => ({
    check: () => true,
    run(model, mesh) {
      createEntSet(mesh, Number(isList), handle, err);
      check();
      model.sets.push({ handle: handle[0] as bigint, isList, members: [] });
    },
  })),
  onMember((mesh, set, vertex) => {
    addEntToSet(mesh, vertex, set.handle, err);
    check();
    if (set.isList || !set.members.includes(vertex)) set.members.push(vertex);
  }),
  onMember((mesh, set, vertex) => {
    rmvEntFromSet(mesh, vertex, set.handle, err);
    check();
    const at = set.members.lastIndexOf(vertex);
    if (at >= 0) set.members.splice(at, 1);
    // Libraries differ on which copies a list loses, so the peer drains them all.
    while (set.members.includes(vertex)) {
      rmvEntFromSet(mesh, vertex, set.handle, err);
      check();
      set.members.splice(set.members.lastIndexOf(vertex), 1);
    }
  }),
  onMember((mesh, set, vertex) => {
    isEntContained(mesh, set.handle, vertex, number, err);
    check((number[0] !== 0) === set.members.includes(vertex));
  }),
  onSet((mesh, set) => {
    getNumOfType(mesh, set.handle, VERTEX, number, err);
    check(number[0] === set.members.length);
  }),
  onSet((mesh, set) => {
    handle[0] = 0n;
    allocated[0] = 0;
    getEntities(mesh, set.handle, VERTEX, ALL_TOPOLOGIES, handle, allocated, number, err);
    const found: Handle[] = number[0] ? Array.from(koffi.decode(handle[0], 'uint64_t', number[0]), BigInt) : [];
    free(handle[0]);
    check(found.length === set.members.length && found.every((vertex) => set.members.includes(vertex)));
  }),
];

const property = fc.property(fc.commands(commands, { maxCommands: 100, size: 'max' }), (sequence) => {
  newMesh('', handle, err, 0);
  check();
  const mesh = handle[0] as bigint;
  fc.modelRun(() => ({ model: { vertices: [], sets: [] }, real: mesh }), sequence);
  dtor(mesh, err);
  check();
});

process.exitCode = fc.check(property, { seed: Number(seed), numRuns: 10_000 }).failed ? 1 : 0;

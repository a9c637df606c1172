import type { ModuleFault } from '../../score/fault.ts';
import { dense, type MultiArray, positions, raise, sizeOf, valuesOf } from '../reference/array.ts';
import sound from '../reference/index.ts';

type Module = typeof sound;

/** The operations to blame are the functions that are replaced. */
function fault(name: string, says: string, functions: Partial<Module>): ModuleFault<Module> {
  return { name, says, operation: Object.keys(functions), plant: () => functions };
}

const isContiguous = (array: MultiArray) => positions(array).every((position, i) => position === array.offset + i);

const views = [
  fault('section-copies', 'A section is a copy.', { section: sound.getSection }),
  fault('scalar-section-copies', 'A section of rank 0 is a copy.', {
    section: (array, subscripts) =>
      (subscripts.every(({ last }) => last === null) ? sound.getSection : sound.section)(array, subscripts),
  }),
  fault('get-section-shares', 'Getting a range gives a view.', { getSection: sound.section }),
  fault('section-forgets-offset', 'A section of a section starts from the beginning of the buffer.', {
    section(array, subscripts) {
      const view = sound.section(array, subscripts);
      return { ...view, offset: Math.max(0, view.offset - array.offset) };
    },
  }),
  fault('section-keeps-axis', 'A single index leaves an axis of one element.', {
    section(array, subscripts) {
      sound.section(array, subscripts);
      return sound.section(
        array,
        subscripts.map(({ first, last, step }) => ({ first, last: last ?? first, step })),
      );
    },
  }),
  fault('section-rounds-up', 'The length of a range is rounded up when its step does not reach the last index.', {
    section(array, subscripts) {
      const view = sound.section(array, subscripts);
      const ranges = subscripts.filter(({ last }) => last !== null);
      const over = ranges.map(({ first, last, step }) => (((last as number) - first) % (step ?? 1) === 0 ? 0 : 1));
      return { ...view, shape: view.shape.map((extent, axis) => extent + (over[axis] as number)) };
    },
  }),
  fault('section-never-reverses', 'Without a step, a range from high to low runs forwards.', {
    section(array, subscripts) {
      sound.section(array, subscripts);
      return sound.section(
        array,
        subscripts.map(({ first, last, step }) =>
          last !== null && step === null && last < first ? { first: last, last: first, step } : { first, last, step },
        ),
      );
    },
  }),
  fault('permute-copies', 'Permuting the axes gives a copy.', {
    permuteAxes: (array, axes) => sound.copy(sound.permuteAxes(array, axes)),
  }),
  fault('permute-inverse', 'The permutation is applied the wrong way round, which shows from rank 3.', {
    permuteAxes(array, axes) {
      sound.permuteAxes(array, axes);
      return sound.permuteAxes(
        array,
        axes.map((_, axis) => axes.indexOf(axis)),
      );
    },
  }),
  fault('reshape-shares', 'Reshaping a contiguous array gives a view.', {
    reshape(array, shape) {
      const copy = sound.reshape(array, shape);
      return isContiguous(array) ? { ...copy, data: array.data, offset: array.offset } : copy;
    },
  }),
  fault('reshape-storage-order', 'Reshaping takes the elements in the order in which they are stored.', {
    reshape(array, shape) {
      const stored = positions(array).sort((a, b) => a - b);
      return dense(
        sound.reshape(array, shape).shape,
        stored.map((position) => array.data[position] as number),
      );
    },
  }),
  fault('copy-shares', 'A copy shares the buffer of its source.', { copy: (array) => ({ ...array }) }),
  fault('fill-ignores-strides', 'Assigning a scalar fills a run of the buffer.', {
    assignScalar: (array, value) => void array.data.fill(value, array.offset, array.offset + sizeOf(array.shape)),
  }),
  fault('assign-rebinds', "Assigning makes the target a view of the source's buffer.", {
    assign(array, source) {
      sound.assign(sound.copy(array), source);
      Object.assign(array, source);
    },
  }),
];

const checks = [
  fault('assign-checks-size', 'Assigning compares the sizes, and not the shapes.', {
    assign: (array, source) => sound.assign(array, sound.reshape(source, array.shape)),
  }),
  fault('assign-then-throws', 'Assigning another shape copies what fits before it throws.', {
    assign(array, source) {
      const values = valuesOf(source);
      for (const [i, at] of positions(array).slice(0, values.length).entries()) array.data[at] = values[i] as number;
      sound.assign(sound.copy(array), source);
    },
  }),
  fault('negative-index-wraps', 'A negative index counts from the end.', {
    get: (array, index) =>
      sound.get(
        array,
        index.map((i, axis) => (i < 0 ? i + (array.shape[axis] ?? 0) : i)),
      ),
  }),
  fault('permute-accepts-repeat', 'A permutation may name an axis twice.', {
    permuteAxes(array, axes) {
      if (axes.length !== array.shape.length) raise('InvalidArrayAxisException', 'wrong number of axes');
      const shape = axes.map((axis) => sound.axisSize(array, axis));
      return { ...array, shape, strides: axes.map((axis) => array.strides[axis] as number) };
    },
  }),
  fault('reshape-wrong-error', 'Reshaping to another size reports an invalid shape.', {
    reshape: (array, shape) =>
      sizeOf(shape) === sizeOf(array.shape)
        ? sound.reshape(array, shape)
        : raise('InvalidArrayShapeException', 'wrong size'),
  }),
  fault('ragged-cut', 'A row that is longer than the first is cut without a word.', {
    fromValues2: (values) => sound.fromValues2(values.map((row) => row.slice(0, values[0]?.length))),
  }),
  fault('scalar-size-zero', 'An array of rank 0 has size 0.', {
    size: (array) => (array.shape.length === 0 ? 0 : sound.size(array)),
  }),
  fault('single-precision', 'set keeps a float, and not a double.', {
    set: (array, index, value) => sound.set(array, index, Math.fround(value)),
  }),
];

export const faults = [...views, ...checks];

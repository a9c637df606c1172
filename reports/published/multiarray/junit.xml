<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="multiarray 1.0" tests="165" failures="34" errors="0" skipped="10" time="40.018">
<testsuite name="reference" tests="41" failures="0" errors="0" skipped="0" time="2.392" timestamp="2026-12-30T02:05:44">
<properties><property name="seed" value="1"/><property name="verdict" value="conforms"/><property name="calls" value="20059"/></properties>
<testcase classname="reference.create" name="create.ragged"></testcase>
<testcase classname="reference.create" name="create.negative-extent"></testcase>
<testcase classname="reference.create" name="create.rank-zero"></testcase>
<testcase classname="reference.create" name="create.zero-extent"></testcase>
<testcase classname="reference.create" name="create.zeros"></testcase>
<testcase classname="reference.create" name="create.copy"></testcase>
<testcase classname="reference.create" name="create.from-values"></testcase>
<testcase classname="reference.elements" name="elements.to-values"></testcase>
<testcase classname="reference.shape" name="shape.rank"></testcase>
<testcase classname="reference.shape" name="shape.extents"></testcase>
<testcase classname="reference.shape" name="shape.size"></testcase>
<testcase classname="reference.shape" name="axis.negative"></testcase>
<testcase classname="reference.shape" name="axis.beyond-rank"></testcase>
<testcase classname="reference.shape" name="axis.size"></testcase>
<testcase classname="reference.shape" name="axis.last"></testcase>
<testcase classname="reference.elements" name="index.count"></testcase>
<testcase classname="reference.elements" name="index.negative"></testcase>
<testcase classname="reference.elements" name="index.beyond"></testcase>
<testcase classname="reference.elements" name="assign.overlap-result"><system-out>observed: as if buffered</system-out></testcase>
<testcase classname="reference.elements" name="elements.get"></testcase>
<testcase classname="reference.elements" name="elements.set"></testcase>
<testcase classname="reference.elements" name="assign.scalar"></testcase>
<testcase classname="reference.elements" name="assign.other-shape"></testcase>
<testcase classname="reference.elements" name="assign.overlap"></testcase>
<testcase classname="reference.elements" name="assign.array"></testcase>
<testcase classname="reference.views" name="section.count"></testcase>
<testcase classname="reference.views" name="range.negative-first"></testcase>
<testcase classname="reference.views" name="range.zero-step"></testcase>
<testcase classname="reference.views" name="range.wrong-way"><system-out>observed: fails with InvalidRangeException</system-out></testcase>
<testcase classname="reference.views" name="section.negative"></testcase>
<testcase classname="reference.views" name="section.beyond"></testcase>
<testcase classname="reference.views" name="section.view"></testcase>
<testcase classname="reference.views" name="section.copy"></testcase>
<testcase classname="reference.views" name="permute.count"></testcase>
<testcase classname="reference.views" name="permute.invalid-axis"></testcase>
<testcase classname="reference.views" name="permute.repeated-axis"></testcase>
<testcase classname="reference.views" name="permute.view"></testcase>
<testcase classname="reference.views" name="reshape.negative-extent"></testcase>
<testcase classname="reference.views" name="reshape.other-size"></testcase>
<testcase classname="reference.views" name="reshape.copy"></testcase>
<testcase classname="reference.refusal" name="refusal.changes-nothing"></testcase>
</testsuite>
<testsuite name="numpy" tests="41" failures="10" errors="0" skipped="1" time="12.735" timestamp="2026-12-30T02:05:44">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="20520"/></properties>
<testcase classname="numpy.create" name="create.ragged"></testcase>
<testcase classname="numpy.create" name="create.negative-extent"></testcase>
<testcase classname="numpy.create" name="create.rank-zero"></testcase>
<testcase classname="numpy.create" name="create.zero-extent"></testcase>
<testcase classname="numpy.create" name="create.zeros"></testcase>
<testcase classname="numpy.create" name="create.copy"></testcase>
<testcase classname="numpy.create" name="create.from-values"></testcase>
<testcase classname="numpy.elements" name="elements.to-values"></testcase>
<testcase classname="numpy.shape" name="shape.rank"></testcase>
<testcase classname="numpy.shape" name="shape.extents"></testcase>
<testcase classname="numpy.shape" name="shape.size"></testcase>
<testcase classname="numpy.shape" name="axis.negative"><failure type="mismatch" message="mismatch in axisSize: axisSize accepts a call that it has to refuse.">✗ axis.negative (must): mismatch in axisSize
  A negative axis throws InvalidArrayAxisException. [IBM Array package, the method of this name]
  axisSize accepts a call that it has to refuse.

    1  fromValues3([[[0, 0, 0, 0], [0, 0, 0, 0]]]) → array1
  &gt; 2  axisSize(array1, axis: -1) → 4   &lt;- at fault

  expected  error InvalidArrayAxisException
  actual    success, with 4
  also in   last
  replay    plumbline replay reports/published/multiarray/replays/axis.negative-46f6667f.json</failure></testcase>
<testcase classname="numpy.shape" name="axis.beyond-rank"></testcase>
<testcase classname="numpy.shape" name="axis.size"></testcase>
<testcase classname="numpy.shape" name="axis.last"></testcase>
<testcase classname="numpy.elements" name="index.count"><failure type="mismatch" message="mismatch in get: get accepts a call that it has to refuse.">✗ index.count (must): mismatch in get
  An index vector without one entry for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name]
  get accepts a call that it has to refuse.

    1  fromValues0(values: 0) → array1
  &gt; 2  get(array1, [0]) → 0   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    success, with 0
  also in   set
  replay    plumbline replay reports/published/multiarray/replays/index.count-3b5d607d.json

✗ index.count (must): mismatch in get
  An index vector without one entry for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name]
  get reports the wrong error.

    1  fromValues2([[]]) → array1
  &gt; 2  get(array1, [0]) → error ArrayIndexOutOfBoundsException   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    error ArrayIndexOutOfBoundsException (index 0 is out of bounds for size 0)
  replay    plumbline replay reports/published/multiarray/replays/index.count-b78b191a.json</failure></testcase>
<testcase classname="numpy.elements" name="index.negative"><failure type="mismatch" message="mismatch in get: get accepts a call that it has to refuse.">✗ index.negative (must): mismatch in get
  A negative index throws ArrayIndexOutOfBoundsException. [IBM Array package, the method of this name]
  get accepts a call that it has to refuse.

    1  fromValues1([0, 0]) → array1
  &gt; 2  get(array1, [-2]) → 0   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success, with 0
  also in   set
  replay    plumbline replay reports/published/multiarray/replays/index.negative-0ddc2099.json</failure></testcase>
<testcase classname="numpy.elements" name="index.beyond"></testcase>
<testcase classname="numpy.elements" name="assign.overlap-result"><system-out>observed: as if buffered</system-out></testcase>
<testcase classname="numpy.elements" name="elements.get"></testcase>
<testcase classname="numpy.elements" name="elements.set"></testcase>
<testcase classname="numpy.elements" name="assign.scalar"></testcase>
<testcase classname="numpy.elements" name="assign.other-shape"><failure type="mismatch" message="mismatch in assign: assign accepts a call that it has to refuse.">✗ assign.other-shape (must): mismatch in assign
  Assigning an array of another shape throws NonconformingArrayException, whatever its size. [IBM Array package, the
  method of this name]
  assign accepts a call that it has to refuse.

    1  fromValues2([[0, 0, 0, 0]]) → array1
    2  create([1]) → array2
  &gt; 3  assign(array1, array2)   &lt;- at fault

  expected  error NonconformingArrayException
  actual    success
  replay    plumbline replay reports/published/multiarray/replays/assign.other-shape-e83f27c2.json</failure></testcase>
<testcase classname="numpy.elements" name="assign.overlap"></testcase>
<testcase classname="numpy.elements" name="assign.array"></testcase>
<testcase classname="numpy.views" name="section.count"><skipped message="only a should"/><system-out>! section.count (should): mismatch in section
  A section without one subscript for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues3([[[0, 0, 0]]]) → array1
  &gt; 2  section(array1, []) → array2   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.count-95dc5eba.json</system-out></testcase>
<testcase classname="numpy.views" name="range.negative-first"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ range.negative-first (must): mismatch in section
  A range that starts below zero throws InvalidRangeException. [IBM Array package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  create([1]) → array1
  &gt; 2  section(array1, [{first: -1, last: 0, step: null}]) → array2   &lt;- at fault

  expected  error InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/range.negative-first-97fe4f64.json</failure></testcase>
<testcase classname="numpy.views" name="range.zero-step"></testcase>
<testcase classname="numpy.views" name="range.wrong-way"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="numpy.views" name="section.negative"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.negative (must): mismatch in section
  A section that reaches below index zero throws ArrayIndexOutOfBoundsException or InvalidRangeException. [IBM Array
  package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  create([3, 1, 1]) → array1
  &gt; 2  section(array1, [{first: 0, last: 2, step: 1}, {first: 0, last: -1, step: null}, {first: 0, last: 0, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException or InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.negative-aa2d2ed3.json</failure></testcase>
<testcase classname="numpy.views" name="section.beyond"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.beyond (must): mismatch in section
  A section that reaches past the end of an axis throws ArrayIndexOutOfBoundsException. [IBM Array package, the method
  of this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues2([[0, 0, 0]]) → array1
  &gt; 2  section(array1, [{first: 0, last: 2, step: null}, {first: 0, last: null, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.beyond-e8af0fc6.json</failure></testcase>
<testcase classname="numpy.views" name="section.view"></testcase>
<testcase classname="numpy.views" name="section.copy"></testcase>
<testcase classname="numpy.views" name="permute.count"></testcase>
<testcase classname="numpy.views" name="permute.invalid-axis"><failure type="mismatch" message="mismatch in permuteAxes: permuteAxes accepts a call that it has to refuse.">✗ permute.invalid-axis (must): mismatch in permuteAxes
  A permutation that names an axis which is not there throws InvalidArrayAxisException. [IBM Array package, the method
  of this name, and Range]
  permuteAxes accepts a call that it has to refuse.

    1  fromValues2([[0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]]) → array1
    2  section(array1, [{first: 2, last: 1, step: -1}, {first: 0, last: null, step: null}]) → array2
  &gt; 3  permuteAxes(array2, [-1]) → array3   &lt;- at fault

  expected  error InvalidArrayAxisException
  actual    success, with array3 (new)
  replay    plumbline replay reports/published/multiarray/replays/permute.invalid-axis-d5cd16d8.json</failure></testcase>
<testcase classname="numpy.views" name="permute.repeated-axis"></testcase>
<testcase classname="numpy.views" name="permute.view"></testcase>
<testcase classname="numpy.views" name="reshape.negative-extent"><failure type="mismatch" message="mismatch in reshape: reshape accepts a call that it has to refuse.">✗ reshape.negative-extent (must): mismatch in reshape
  Reshaping to a negative extent throws NonconformingArrayException, whatever the product. [IBM Array package, the
  method of this name, and Range]
  reshape accepts a call that it has to refuse.

    1  fromValues3([[[0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]]]) → array1
  &gt; 2  reshape(array1, [-1]) → array2   &lt;- at fault

  expected  error NonconformingArrayException
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/reshape.negative-extent-6b83e94f.json</failure></testcase>
<testcase classname="numpy.views" name="reshape.other-size"></testcase>
<testcase classname="numpy.views" name="reshape.copy"><failure type="mismatch" message="mismatch in reshape: reshape leaves the wrong state: after it, toValues3 gives the wrong result.">✗ reshape.copy (must): mismatch in reshape
  Reshaping gives a copy that takes the elements with the last axis varying fastest, from a view too. [IBM Array
  package, the method of this name, and Range]
  reshape leaves the wrong state: after it, toValues3 gives the wrong result.

    1  create([2, 2, 3]) → array1
  &gt; 2  reshape(array1, [6, 1, 2]) → array2   &lt;- at fault
    3  set(array2, [0, 0, 0], value: 1)
    4  toValues3(array1) → [[[1, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]   &lt;- shows it

  expected  [[[0, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]
  actual    [[[1, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]
  replay    plumbline replay reports/published/multiarray/replays/reshape.copy-3671ef41.json</failure></testcase>
<testcase classname="numpy.refusal" name="refusal.changes-nothing"></testcase>
</testsuite>
<testsuite name="numpy-ts" tests="41" failures="11" errors="0" skipped="1" time="14.221" timestamp="2026-12-30T02:05:44">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="20064"/></properties>
<testcase classname="numpy-ts.create" name="create.ragged"><failure type="mismatch" message="mismatch in fromValues2: fromValues2 accepts a call that it has to refuse.">✗ create.ragged (must): mismatch in fromValues2
  Nested values whose rows differ in length throw InvalidArrayShapeException. [IBM Array package, constructors and
  toJava]
  fromValues2 accepts a call that it has to refuse.

  &gt; 1  fromValues2([[0], [0, 0, 0]]) → array1   &lt;- at fault

  expected  error InvalidArrayShapeException
  actual    success, with array1 (new)
  also in   fromValues3
  replay    plumbline replay reports/published/multiarray/replays/create.ragged-8558e252.json</failure></testcase>
<testcase classname="numpy-ts.create" name="create.negative-extent"></testcase>
<testcase classname="numpy-ts.create" name="create.rank-zero"></testcase>
<testcase classname="numpy-ts.create" name="create.zero-extent"></testcase>
<testcase classname="numpy-ts.create" name="create.zeros"></testcase>
<testcase classname="numpy-ts.create" name="create.copy"></testcase>
<testcase classname="numpy-ts.create" name="create.from-values"></testcase>
<testcase classname="numpy-ts.elements" name="elements.to-values"></testcase>
<testcase classname="numpy-ts.shape" name="shape.rank"></testcase>
<testcase classname="numpy-ts.shape" name="shape.extents"></testcase>
<testcase classname="numpy-ts.shape" name="shape.size"></testcase>
<testcase classname="numpy-ts.shape" name="axis.negative"><failure type="mismatch" message="mismatch in axisSize: axisSize gives the wrong result.">✗ axis.negative (must): mismatch in axisSize
  A negative axis throws InvalidArrayAxisException. [IBM Array package, the method of this name]
  axisSize gives the wrong result.

    1  fromValues3([[[0]]]) → array1
  &gt; 2  axisSize(array1, axis: -1)   &lt;- at fault

  expected  an integer in size
  actual    undefined
  replay    plumbline replay reports/published/multiarray/replays/axis.negative-4e515444.json</failure></testcase>
<testcase classname="numpy-ts.shape" name="axis.beyond-rank"><failure type="mismatch" message="mismatch in axisSize: axisSize gives the wrong result.">✗ axis.beyond-rank (must): mismatch in axisSize
  An axis at or past the rank throws InvalidArrayAxisException, so rank 0 has no valid axis. [IBM Array package, the
  method of this name]
  axisSize gives the wrong result.

    1  fromValues3([[[]]]) → array1
  &gt; 2  axisSize(array1, axis: 3)   &lt;- at fault

  expected  an integer in size
  actual    undefined
  also in   last
  replay    plumbline replay reports/published/multiarray/replays/axis.beyond-rank-5bd12e64.json</failure></testcase>
<testcase classname="numpy-ts.shape" name="axis.size"></testcase>
<testcase classname="numpy-ts.shape" name="axis.last"></testcase>
<testcase classname="numpy-ts.elements" name="index.count"></testcase>
<testcase classname="numpy-ts.elements" name="index.negative"><failure type="mismatch" message="mismatch in get: get accepts a call that it has to refuse.">✗ index.negative (must): mismatch in get
  A negative index throws ArrayIndexOutOfBoundsException. [IBM Array package, the method of this name]
  get accepts a call that it has to refuse.

    1  fromValues1([0, 0]) → array1
  &gt; 2  get(array1, [-2]) → 0   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success, with 0
  also in   set
  replay    plumbline replay reports/published/multiarray/replays/index.negative-32cf6edc.json</failure></testcase>
<testcase classname="numpy-ts.elements" name="index.beyond"></testcase>
<testcase classname="numpy-ts.elements" name="assign.overlap-result"><system-out>observed: as if buffered or overwritten before it was read</system-out></testcase>
<testcase classname="numpy-ts.elements" name="elements.get"></testcase>
<testcase classname="numpy-ts.elements" name="elements.set"></testcase>
<testcase classname="numpy-ts.elements" name="assign.scalar"></testcase>
<testcase classname="numpy-ts.elements" name="assign.other-shape"><failure type="mismatch" message="mismatch in assign: assign accepts a call that it has to refuse.">✗ assign.other-shape (must): mismatch in assign
  Assigning an array of another shape throws NonconformingArrayException, whatever its size. [IBM Array package, the
  method of this name]
  assign accepts a call that it has to refuse.

    1  fromValues2([[0, 0, 0, 0]]) → array1
    2  create([1]) → array2
  &gt; 3  assign(array1, array2)   &lt;- at fault

  expected  error NonconformingArrayException
  actual    success
  replay    plumbline replay reports/published/multiarray/replays/assign.other-shape-210f8a73.json</failure></testcase>
<testcase classname="numpy-ts.elements" name="assign.overlap"></testcase>
<testcase classname="numpy-ts.elements" name="assign.array"></testcase>
<testcase classname="numpy-ts.views" name="section.count"><skipped message="only a should"/><system-out>! section.count (should): mismatch in section
  A section without one subscript for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues1([0]) → array1
  &gt; 2  section(array1, []) → array1   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    success, with array1
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.count-37e6d3ca.json</system-out></testcase>
<testcase classname="numpy-ts.views" name="range.negative-first"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ range.negative-first (must): mismatch in section
  A range that starts below zero throws InvalidRangeException. [IBM Array package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  create([1]) → array1
  &gt; 2  section(array1, [{first: -1, last: 0, step: null}]) → array2   &lt;- at fault

  expected  error InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/range.negative-first-c81bfde8.json</failure></testcase>
<testcase classname="numpy-ts.views" name="range.zero-step"></testcase>
<testcase classname="numpy-ts.views" name="range.wrong-way"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="numpy-ts.views" name="section.negative"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.negative (must): mismatch in section
  A section that reaches below index zero throws ArrayIndexOutOfBoundsException or InvalidRangeException. [IBM Array
  package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  create([3, 1, 1]) → array1
  &gt; 2  section(array1, [{first: 0, last: 2, step: 1}, {first: 0, last: -1, step: null}, {first: 0, last: 0, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException or InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.negative-4f480cd0.json</failure></testcase>
<testcase classname="numpy-ts.views" name="section.beyond"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.beyond (must): mismatch in section
  A section that reaches past the end of an axis throws ArrayIndexOutOfBoundsException. [IBM Array package, the method
  of this name, and Range]
  section accepts a call that it has to refuse.

    1  create([0, 2]) → array1
  &gt; 2  section(array1, [{first: 0, last: 0, step: 2}, {first: 0, last: 1, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.beyond-bd8b96c2.json</failure></testcase>
<testcase classname="numpy-ts.views" name="section.view"></testcase>
<testcase classname="numpy-ts.views" name="section.copy"></testcase>
<testcase classname="numpy-ts.views" name="permute.count"></testcase>
<testcase classname="numpy-ts.views" name="permute.invalid-axis"><failure type="mismatch" message="mismatch in permuteAxes: permuteAxes accepts a call that it has to refuse.">✗ permute.invalid-axis (must): mismatch in permuteAxes
  A permutation that names an axis which is not there throws InvalidArrayAxisException. [IBM Array package, the method
  of this name, and Range]
  permuteAxes accepts a call that it has to refuse.

    1  create([0, 0]) → array1
  &gt; 2  permuteAxes(array1, [-1, 0]) → array2   &lt;- at fault

  expected  error InvalidArrayAxisException
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/permute.invalid-axis-1f2188bf.json</failure></testcase>
<testcase classname="numpy-ts.views" name="permute.repeated-axis"></testcase>
<testcase classname="numpy-ts.views" name="permute.view"></testcase>
<testcase classname="numpy-ts.views" name="reshape.negative-extent"><failure type="mismatch" message="mismatch in reshape: reshape accepts a call that it has to refuse.">✗ reshape.negative-extent (must): mismatch in reshape
  Reshaping to a negative extent throws NonconformingArrayException, whatever the product. [IBM Array package, the
  method of this name, and Range]
  reshape accepts a call that it has to refuse.

    1  fromValues0(values: 0) → array1
  &gt; 2  reshape(array1, [-1]) → array2   &lt;- at fault

  expected  error NonconformingArrayException
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/reshape.negative-extent-0c5ff9eb.json</failure></testcase>
<testcase classname="numpy-ts.views" name="reshape.other-size"></testcase>
<testcase classname="numpy-ts.views" name="reshape.copy"><failure type="mismatch" message="mismatch in reshape: reshape leaves the wrong state: after it, toValues3 gives the wrong result.">✗ reshape.copy (must): mismatch in reshape
  Reshaping gives a copy that takes the elements with the last axis varying fastest, from a view too. [IBM Array
  package, the method of this name, and Range]
  reshape leaves the wrong state: after it, toValues3 gives the wrong result.

    1  create([2, 2, 3]) → array1
  &gt; 2  reshape(array1, [6, 1, 2]) → array2   &lt;- at fault
    3  set(array2, [0, 0, 0], value: 1)
    4  toValues3(array1) → [[[1, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]   &lt;- shows it

  expected  [[[0, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]
  actual    [[[1, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 0]]]
  replay    plumbline replay reports/published/multiarray/replays/reshape.copy-6bee463c.json</failure></testcase>
<testcase classname="numpy-ts.refusal" name="refusal.changes-nothing"></testcase>
</testsuite>
<testsuite name="ndarray" tests="42" failures="13" errors="0" skipped="8" time="10.670" timestamp="2026-12-30T02:05:44">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="20414"/></properties>
<testcase classname="ndarray.create" name="create.ragged"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="ndarray.create" name="create.negative-extent"></testcase>
<testcase classname="ndarray.create" name="create.rank-zero"></testcase>
<testcase classname="ndarray.create" name="create.zero-extent"></testcase>
<testcase classname="ndarray.create" name="create.zeros"></testcase>
<testcase classname="ndarray.create" name="create.copy"></testcase>
<testcase classname="ndarray.create" name="create.from-values"></testcase>
<testcase classname="ndarray.elements" name="elements.to-values"><skipped message="missing: the target lacks toValues0, toValues1, toValues2 and others"/></testcase>
<testcase classname="ndarray.shape" name="shape.rank"></testcase>
<testcase classname="ndarray.shape" name="shape.extents"></testcase>
<testcase classname="ndarray.shape" name="shape.size"></testcase>
<testcase classname="ndarray.shape" name="axis.negative"><failure type="verdict" message="fails through the finding under axis.beyond-rank"></failure></testcase>
<testcase classname="ndarray.shape" name="axis.beyond-rank"><failure type="mismatch" message="mismatch in axisSize: axisSize gives the wrong result.">✗ axis.beyond-rank (must): mismatch in axisSize
  An axis at or past the rank throws InvalidArrayAxisException, so rank 0 has no valid axis. [IBM Array package, the
  method of this name]
  axisSize gives the wrong result.

    1  create([]) → array1
  &gt; 2  axisSize(array1, axis: 0)   &lt;- at fault

  expected  an integer in size
  actual    undefined
  also in   last
  replay    plumbline replay reports/published/multiarray/replays/axis.beyond-rank-433b4d78.json</failure></testcase>
<testcase classname="ndarray.shape" name="axis.size"></testcase>
<testcase classname="ndarray.shape" name="axis.last"></testcase>
<testcase classname="ndarray.elements" name="index.count"><failure type="mismatch" message="mismatch in get: get accepts a call that it has to refuse.">✗ index.count (must): mismatch in get
  An index vector without one entry for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name]
  get accepts a call that it has to refuse.

    1  create([1]) → array1
  &gt; 2  get(array1, [0, 0]) → 0   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    success, with 0
  also in   set
  replay    plumbline replay reports/published/multiarray/replays/index.count-073c2955.json

✗ index.count (must): mismatch in get
  An index vector without one entry for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name]
  get gives the wrong result.

    1  fromValues1([0]) → array1
  &gt; 2  get(array1, [])   &lt;- at fault

  expected  a number in value
  actual    undefined
  replay    plumbline replay reports/published/multiarray/replays/index.count-647da9eb.json</failure></testcase>
<testcase classname="ndarray.elements" name="index.negative"><failure type="verdict" message="fails through the finding under index.beyond"></failure></testcase>
<testcase classname="ndarray.elements" name="index.beyond"><failure type="mismatch" message="mismatch in get: get gives the wrong result.">✗ index.beyond (must): mismatch in get
  An index past the end of its axis throws ArrayIndexOutOfBoundsException. [IBM Array package, the method of this name]
  get gives the wrong result.

    1  fromValues1([]) → array1
  &gt; 2  get(array1, [0])   &lt;- at fault

  expected  a number in value
  actual    undefined
  replay    plumbline replay reports/published/multiarray/replays/index.beyond-8c6f00a7.json

✗ index.beyond (must): mismatch in set
  An index past the end of its axis throws ArrayIndexOutOfBoundsException. [IBM Array package, the method of this name]
  set accepts a call that it has to refuse.

    1  fromValues1([0]) → array1
  &gt; 2  set(array1, [1], value: 0)   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success
  also in   get
  replay    plumbline replay reports/published/multiarray/replays/index.beyond-ee2dadca.json</failure></testcase>
<testcase classname="ndarray.elements" name="assign.overlap-result"><system-out>observed: as if buffered or overwritten before it was read</system-out></testcase>
<testcase classname="ndarray.elements" name="elements.get"><failure type="mismatch" message="mismatch in get: get gives the wrong result.">✗ elements.get (must): mismatch in get
  An element reads back as it was last written, through whichever view shares it. [IBM Array package, the method of this
  name]
  get gives the wrong result.

    1  fromValues1([0, 0, 3]) → array1
    2  section(array1, [{first: 2, last: null, step: null}]) → array2
    3  getSection(array2, []) → array3
  &gt; 4  get(array3, []) → 0   &lt;- at fault

  expected  3
  actual    0
  replay    plumbline replay reports/published/multiarray/replays/elements.get-387730c1.json</failure></testcase>
<testcase classname="ndarray.elements" name="elements.set"></testcase>
<testcase classname="ndarray.elements" name="assign.scalar"></testcase>
<testcase classname="ndarray.elements" name="assign.other-shape"></testcase>
<testcase classname="ndarray.elements" name="assign.overlap"></testcase>
<testcase classname="ndarray.elements" name="assign.array"></testcase>
<testcase classname="ndarray.views" name="section.count"><skipped message="only a should"/><system-out>! section.count (should): mismatch in section
  A section without one subscript for each axis throws InvalidArrayIndexException. [IBM Array package, the method of
  this name, and Range]
  section accepts a call that it has to refuse.

    1  create([1]) → array1
  &gt; 2  section(array1, []) → array2   &lt;- at fault

  expected  error InvalidArrayIndexException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.count-1dd02ca6.json</system-out></testcase>
<testcase classname="ndarray.views" name="range.negative-first"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ range.negative-first (must): mismatch in section
  A range that starts below zero throws InvalidRangeException. [IBM Array package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues1([0]) → array1
  &gt; 2  section(array1, [{first: -1, last: 0, step: null}]) → array2   &lt;- at fault

  expected  error InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/range.negative-first-b9dc71fd.json</failure></testcase>
<testcase classname="ndarray.views" name="range.zero-step"><skipped message="only a should"/><system-out>! range.zero-step (should): mismatch in getSection
  A range with a step of zero throws ArithmeticException. [IBM Array package, the method of this name, and Range]
  getSection reports the wrong error.

    1  fromValues1([0]) → array1
  &gt; 2  getSection(array1, [{first: 0, last: 0, step: 0}]) → error InvalidArrayShapeException   &lt;- at fault

  expected  error ArithmeticException
  actual    error InvalidArrayShapeException (Invalid typed array length: Infinity)
  replay    plumbline replay reports/published/multiarray/replays/range.zero-step-53c7d929.json</system-out></testcase>
<testcase classname="ndarray.views" name="range.wrong-way"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="ndarray.views" name="section.negative"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.negative (must): mismatch in section
  A section that reaches below index zero throws ArrayIndexOutOfBoundsException or InvalidRangeException. [IBM Array
  package, the method of this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues1([0]) → array1
  &gt; 2  section(array1, [{first: 0, last: -1, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException or InvalidRangeException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.negative-f38f0fd3.json</failure></testcase>
<testcase classname="ndarray.views" name="section.beyond"><failure type="mismatch" message="mismatch in section: section accepts a call that it has to refuse.">✗ section.beyond (must): mismatch in section
  A section that reaches past the end of an axis throws ArrayIndexOutOfBoundsException. [IBM Array package, the method
  of this name, and Range]
  section accepts a call that it has to refuse.

    1  fromValues1([]) → array1
  &gt; 2  section(array1, [{first: 0, last: null, step: null}]) → array2   &lt;- at fault

  expected  error ArrayIndexOutOfBoundsException
  actual    success, with array2 (new)
  also in   getSection
  replay    plumbline replay reports/published/multiarray/replays/section.beyond-fe0d0e45.json</failure></testcase>
<testcase classname="ndarray.views" name="section.view"><failure type="mismatch" message="mismatch in section: section leaves the wrong state: after it, rank gives the wrong result.">✗ section.view (must): mismatch in section
  A section is a writable view of the chosen elements. A range is inclusive and keeps its axis; a single index removes
  it, down to rank 0. [IBM Array package, the method of this name, and Range]
  section leaves the wrong state: after it, rank gives the wrong result.

    1  fromValues0(values: 0) → array1
  &gt; 2  section(array1, []) → array2   &lt;- at fault
    3  rank(array2) → -1   &lt;- shows it

  expected  0
  actual    -1
  replay    plumbline replay reports/published/multiarray/replays/section.view-81fc2985.json</failure></testcase>
<testcase classname="ndarray.views" name="section.copy"></testcase>
<testcase classname="ndarray.views" name="permute.count"><skipped message="only a should"/><system-out>! permute.count (should): mismatch in permuteAxes
  A permutation without one entry for each axis is refused. [IBM Array package, the method of this name, and Range]
  permuteAxes accepts a call that it has to refuse.

    1  fromValues0(values: 0) → array1
  &gt; 2  permuteAxes(array1, [0]) → array2   &lt;- at fault

  expected  an error
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/permute.count-c6714beb.json</system-out></testcase>
<testcase classname="ndarray.views" name="permute.invalid-axis"><failure type="mismatch" message="mismatch in permuteAxes: permuteAxes accepts a call that it has to refuse.">✗ permute.invalid-axis (must): mismatch in permuteAxes
  A permutation that names an axis which is not there throws InvalidArrayAxisException. [IBM Array package, the method
  of this name, and Range]
  permuteAxes accepts a call that it has to refuse.

    1  fromValues1([0]) → array1
  &gt; 2  permuteAxes(array1, [1]) → array2   &lt;- at fault

  expected  error InvalidArrayAxisException
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/permute.invalid-axis-ce338176.json</failure></testcase>
<testcase classname="ndarray.views" name="permute.repeated-axis"><failure type="mismatch" message="mismatch in permuteAxes: permuteAxes accepts a call that it has to refuse.">✗ permute.repeated-axis (must): mismatch in permuteAxes
  A permutation that names an axis twice throws InvalidArrayAxisException. [IBM Array package, the method of this name,
  and Range]
  permuteAxes accepts a call that it has to refuse.

    1  create([0, 0]) → array1
  &gt; 2  permuteAxes(array1, [0, 0]) → array2   &lt;- at fault

  expected  error InvalidArrayAxisException
  actual    success, with array2 (new)
  replay    plumbline replay reports/published/multiarray/replays/permute.repeated-axis-5f5ed687.json</failure></testcase>
<testcase classname="ndarray.views" name="permute.view"></testcase>
<testcase classname="ndarray.views" name="reshape.negative-extent"><skipped message="missing: the target lacks reshape"/></testcase>
<testcase classname="ndarray.views" name="reshape.other-size"><skipped message="missing: the target lacks reshape"/></testcase>
<testcase classname="ndarray.views" name="reshape.copy"><skipped message="missing: the target lacks reshape"/></testcase>
<testcase classname="ndarray.refusal" name="refusal.changes-nothing"></testcase>
<testcase classname="ndarray" name="verdict"><failure type="verdict" message="fails: 15 findings (12 must, 3 should); lacks 7 required operations">toValues0 is required and missing.
toValues1 is required and missing.
fromValues2 is required and missing.
toValues2 is required and missing.
fromValues3 is required and missing.
toValues3 is required and missing.
reshape is required and missing.</failure></testcase>
</testsuite>
</testsuites>

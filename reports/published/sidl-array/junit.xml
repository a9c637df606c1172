<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="sidl-array 1.0.4" tests="65" failures="5" errors="0" skipped="2" time="57.992">
<testsuite name="libsidl-1.0.4.so" tests="65" failures="5" errors="0" skipped="2" time="57.992" timestamp="2026-12-30T02:04:39">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="604373"/></properties>
<testcase classname="libsidl-1.0.4.so.create" name="create.inverted"></testcase>
<testcase classname="libsidl-1.0.4.so.create" name="create.empty"></testcase>
<testcase classname="libsidl-1.0.4.so.create" name="create.dense"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.element"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.fresh-string"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.null"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.outside"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.too-few-indices"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="get.surplus-indices"><system-out>observed: an element or zero</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="set.element"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="set.null"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="set.outside"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="set.too-few-indices"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="set.surplus-indices"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="type.code"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="dimen.rank"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="slice.default-lower"><system-out>observed: the leading starts</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="lower.bad-axis"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="lower.bound"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="upper.bad-axis"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="upper.bound"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="length.never-negative"><skipped message="only a should"/><system-out>! length.never-negative (should): mismatch in bool_createRow
  A length counts elements, so an axis whose upper bound lies below its lower bound has length zero. [sidlArray.h and
  sidl_int_IOR.h, the function of this name]
  bool_createRow leaves the wrong state: after it, length gives the wrong result.

  &gt; 1  bool_createRow(dimen: 1, [0], [-2]) → array1   &lt;- at fault
    2  length(array1, axis: 0) → -1   &lt;- shows it

  expected  0
  actual    -1
  also in   char_createRow, double_create2dRow, float_createCol
  replay    plumbline replay reports/published/sidl-array/replays/length.never-negative-011704e6.json
  in C      reproducers/length.never-negative-011704e6.c</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="length.bad-axis"><failure type="mismatch" message="mismatch in length: length gives the wrong result.">✗ length.bad-axis (must): mismatch in length
  The length of an axis that is not there is -1. [sidlArray.h and sidl_int_IOR.h, the function of this name]
  length gives the wrong result.

  &gt; 1  length(array: null, axis: 0) → 0   &lt;- at fault

  expected  -1
  actual    0
  also in   bool_length, char_length, dcomplex_length, double_length, fcomplex_length, float_length, int_length,
            long_length and 2 more
  replay    plumbline replay reports/published/sidl-array/replays/length.bad-axis-0fd63d8c.json
  in C      reproducers/length.bad-axis-0fd63d8c.c</failure></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="length.count"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="stride.bad-axis"><failure type="mismatch" message="mismatch in stride: stride gives the wrong result.">✗ stride.bad-axis (must): mismatch in stride
  The stride of an axis that is not there is zero. [sidlArray.h and sidl_int_IOR.h, the function of this name]
  stride gives the wrong result.

  &gt; 1  stride(array: null, axis: 0) → -1   &lt;- at fault

  expected  0
  actual    -1
  also in   bool_stride, char_stride, dcomplex_stride, double_stride, fcomplex_stride, float_stride, int_stride,
            long_stride and 2 more
  replay    plumbline replay reports/published/sidl-array/replays/stride.bad-axis-9667b3f0.json
  in C      reproducers/stride.bad-axis-9667b3f0.c</failure></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="stride.step"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="order.other"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="order.contiguous"></testcase>
<testcase classname="libsidl-1.0.4.so.shape" name="order.unit-axis"><system-out>observed: not ordered or ordered</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="references.null"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="references.add"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="references.delete"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="references.delete-parent"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="references.delete-last"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="smart-copy.null"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="smart-copy.borrowed"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="smart-copy.slice"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="smart-copy.owner"></testcase>
<testcase classname="libsidl-1.0.4.so.create" name="create.from-data"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="cast.same-type"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="cast.other-type"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.incompatible"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.disjoint"><failure type="crash" message="crash in char_copy: char_copy crashes.">✗ copy.disjoint (must): crash in char_copy
  Nothing is copied when the arrays have no index in common. [sidl_int_IOR.h, copy]
  char_copy crashes.

    1  char_createCol(dimen: 3, [2000000000, 2000000000, 2000000000], [2000000002, 2000000002, 2000000001]) → array1
    2  char_slice(array1, dimen: 3, [1, 2, 1], [2000000002, 2000000000, 2000000001], [0, 0, 0], [-2000000000, -2000000000, -2000000000]) → array2
  &gt; 3  char_copy(array2, array1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   dcomplex_copy, fcomplex_copy, int_copy, string_copy, bool_copy, float_copy, double_copy, opaque_copy,
            long_copy
  replay    plumbline replay reports/published/sidl-array/replays/copy.disjoint-ed7376b4.json
  in C      reproducers/copy.disjoint-ed7376b4.c</failure></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.onto-itself"><failure type="mismatch" message="mismatch in string_copy: string_copy leaves the wrong state: after it, string_get1 gives the wrong result.">✗ copy.onto-itself (must): mismatch in string_copy
  Copying elements onto themselves, through one array or two, leaves them as they are. [sidl_int_IOR.h, copy]
  string_copy leaves the wrong state: after it, string_get1 gives the wrong result.

    1  string_create1dInit(size: 1, [&quot;^&quot;]) → array1
    2  string_slice(array1, dimen: 1, [1], srcStart: null, [0], [0]) → array2
  &gt; 3  string_copy(array1, array2)   &lt;- at fault
    4  string_get1(array2, i1: 0) → &quot;!�-\u001f&quot;   &lt;- shows it

  expected  &quot;^&quot;
  actual    &quot;!�-\u001f&quot;
  replay    plumbline replay reports/published/sidl-array/replays/copy.onto-itself-2e5717ed.json
  in C      reproducers/copy.onto-itself-2e5717ed.c</failure></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.overlapping"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.same-bounds"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="copy.common-indices"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="ensure.other-rank"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="ensure.fits"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="ensure.reorders"></testcase>
<testcase classname="libsidl-1.0.4.so.copy" name="ensure.either"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.null"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.bad-rank"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.rank-and-counts"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.start-outside"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.negative-count"><skipped message="only a should"/><system-out>! slice.negative-count (should): mismatch in bool_slice
  A count is a number of elements, so a negative one gives NULL. [sidl_int_IOR.h, slice]
  bool_slice gives the wrong result.

    1  bool_createRow(dimen: 2, [0, 0], [0, 0]) → array1
  &gt; 2  bool_slice(array1, dimen: 1, [0, -1], srcStart: null, [0, 0], [0]) → array2   &lt;- at fault

  expected  null
  actual    array2 (new)
  also in   char_slice, dcomplex_slice, double_slice, fcomplex_slice, float_slice, int_slice, long_slice, opaque_slice,
            string_slice
  replay    plumbline replay reports/published/sidl-array/replays/slice.negative-count-de78f2f1.json
  in C      reproducers/slice.negative-count-de78f2f1.c</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.end-outside"><failure type="mismatch" message="mismatch in double_slice: double_slice gives the wrong result.">✗ slice.end-outside (must): mismatch in double_slice
  A slice that would run past the source&apos;s bounds gives NULL. [sidl_int_IOR.h, slice]
  double_slice gives the wrong result.

    1  double_create1d(size: 1) → array1
  &gt; 2  double_slice(array1, dimen: 1, [3], [0], [-2147483648], newStart: null) → array2   &lt;- at fault

  expected  null
  actual    array2 (new)
  also in   int_slice
  replay    plumbline replay reports/published/sidl-array/replays/slice.end-outside-0fcd0e13.json
  in C      reproducers/slice.end-outside-0fcd0e13.c</failure></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.view"></testcase>
<testcase classname="libsidl-1.0.4.so.slice" name="slice.to-the-edge"></testcase>
<testcase classname="libsidl-1.0.4.so.borrow" name="borrow.caller-sees"></testcase>
<testcase classname="libsidl-1.0.4.so.borrow" name="borrow.view"></testcase>
<testcase classname="libsidl-1.0.4.so.elements" name="first.element"></testcase>
<testcase classname="libsidl-1.0.4.so.memory" name="memory.bounds"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="storage.released"></testcase>
<testcase classname="libsidl-1.0.4.so.references" name="storage.strings"></testcase>
</testsuite>
</testsuites>

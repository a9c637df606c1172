# Three real libraries beside the reference. They were not written for this spec, and the report shows where they differ.
format: 1
spec: multiarray
targets:
  reference: {}
  numpy:
    exec: ${NUMPY_PYTHON:-/usr/bin/python3} -B adapters/numpy_adapter.py
  numpy-ts:
    module: adapters/numpy-ts.ts
  ndarray:
    module: adapters/ndarray.ts

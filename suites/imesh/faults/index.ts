import { fileURLToPath } from 'node:url';
import type { FaultSuite } from '../../score/fault.ts';
import { operationFaults } from './catalogue.ts';
import { lastErrorFaults } from './instance.ts';
import { nativeBench } from './native.ts';

export default {
  spec: 'imesh',
  benches: [
    {
      name: 'reference',
      faults: [...operationFaults, ...lastErrorFaults],
      driver: () => ({ kind: 'module', file: fileURLToPath(new URL('module.ts', import.meta.url)) }),
    },
    nativeBench,
  ],
} satisfies FaultSuite;

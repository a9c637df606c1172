import { fileURLToPath } from 'node:url';
import type { FaultSuite } from '../../score/fault.ts';
import { faults } from './faults.ts';

const file = fileURLToPath(new URL('module.ts', import.meta.url));

export default {
  spec: 'sidl-object',
  benches: [{ name: 'reference', faults, driver: () => ({ kind: 'module', file }) }],
} satisfies FaultSuite;

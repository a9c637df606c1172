import { fileURLToPath } from 'node:url';
import type { FaultSuite } from '../../score/fault.ts';
import { checkedFaults } from './checked.ts';
import { silentFaults } from './silent.ts';

const moduleAt = (path: string) => () => ({
  kind: 'module' as const,
  file: fileURLToPath(new URL(path, import.meta.url)),
});

export default {
  spec: 'sidl-array',
  benches: [
    { name: 'silent', faults: silentFaults, driver: moduleAt('module.ts') },
    { name: 'checked', spec: 'sidl-array@checked', faults: checkedFaults, driver: moduleAt('checked-module.ts') },
  ],
} satisfies FaultSuite;

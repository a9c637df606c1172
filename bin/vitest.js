import { importBuilt } from './built.js';

export const { describeConformance } = await importBuilt('vitest.js');

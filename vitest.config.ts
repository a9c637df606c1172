import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{harness,suites,test}/**/*.test.ts'],
    exclude: ['**/fixtures/**', '**/node_modules/**'],
    globalSetup: 'test/setup.ts',
    // Most tests wait on processes of their own, so no core is held back for the runner.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    coverage: {
      provider: 'v8',
      include: ['harness/**/*.ts'],
      exclude: ['**/*.test.ts', '**/fixtures/**', '**/browser/**'],
      reporter: [['text', { skipFull: true }], 'text-summary'],
      reportOnFailure: true,
    },
  },
});

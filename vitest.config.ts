import { defineConfig } from 'vitest/config';

/** These keep no state between tests, so they can share one loaded and warmed-up solver. A test that mocks must not. */
const STATELESS = 'src/{analysis,solver,model,io,lessons}/**/*.test.ts';
const MOCKING = ['src/model/nodes/passages.test.ts', 'src/solver/warnings.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    // By default Vitest leaves one core idle.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'shared', include: [STATELESS], exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ['src/**/*.test.{ts,tsx}'], exclude: [STATELESS] } },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  // By default Vitest leaves one core idle, which on a machine with two doubles the time.
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, maxWorkers: '100%' },
});

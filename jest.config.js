const shared = {
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  extensionsToTreatAsEsm: ['.ts'],
  // The source imports './x.js' where the file is x.ts.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': '<rootDir>/__tests__/support/strip-types.cjs' }
}

export default {
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/__tests__/**/*.unit.test.ts'],
      setupFiles: ['<rootDir>/__tests__/support/unit-setup.js']
    },
    {
      ...shared,
      displayName: 'system',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts', '!**/*.unit.test.ts']
    }
  ],
  reporters: ['default', '<rootDir>/__tests__/support/report-skipped.js'],
  // Most tests wait for git or for the bundle, so one worker a core is not too many.
  maxWorkers: '100%',
  // Starting a process copies the worker's page tables, so a worker that has grown makes every call of git slow.
  workerIdleMemoryLimit: '150MB',
  // On a busy machine a sound worker can take longer to exit than the default half second.
  workerGracefulExitTimeout: 5000,
  testTimeout: 180_000
}

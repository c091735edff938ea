export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  extensionsToTreatAsEsm: ['.ts'],
  // The source imports './x.js' where the file is x.ts.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: {
          rootDir: '.',
          isolatedModules: true,
          esModuleInterop: true,
          module: 'ESNext',
          target: 'ES2023'
        }
      }
    ]
  },
  // Most tests wait for git or for the bundle, so one worker a core is not too many.
  maxWorkers: '100%',
  testTimeout: 180_000
}

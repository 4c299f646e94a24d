const shared = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  moduleNameMapper: {
    '^erario/(plugin|testing)$': '<rootDir>/core/$1.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};

export default {
  globalSetup: '<rootDir>/test/postgres.setup.js',
  globalTeardown: '<rootDir>/test/postgres.teardown.js',
  testTimeout: 120_000,
  // Jest cannot pass a bigint between processes, so a failed assertion on money would hang a child worker.
  workerThreads: true,
  projects: [
    { ...shared, displayName: 'product', testMatch: ['**/*.test.ts'] },
    { ...shared, displayName: 'conformance', testMatch: ['**/*.conformance.ts'] },
    { ...shared, displayName: 'package', testMatch: ['**/*.package.ts'] },
  ],
};

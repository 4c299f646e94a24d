import { availableParallelism } from 'node:os';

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
  // It only keeps a broken run from hanging: the walks over the whole schema take minutes on a busy machine.
  testTimeout: 600_000,
  // Tests mostly wait for PostgreSQL or the browser, so even two cores run two files.
  maxWorkers: Math.min(Math.max(availableParallelism() - 1, 2), 4),
  // Node never frees the ES modules of a finished test file.
  workerIdleMemoryLimit: '1GB',
  // Jest cannot pass a bigint between processes, so a failed assertion on money would hang a child worker.
  workerThreads: true,
  projects: [
    { ...shared, displayName: 'product', testMatch: ['**/*.test.ts'] },
    { ...shared, displayName: 'conformance', testMatch: ['**/*.conformance.ts'] },
    { ...shared, displayName: 'package', testMatch: ['**/*.package.ts'] },
  ],
};

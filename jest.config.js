export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  globalSetup: '<rootDir>/__tests__/support/dotnet.js',
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  // Sources import each other as ".js", the name they have once compiled.
  moduleNameMapper: {'^(\\.{1,2}/.*)\\.js$': '$1'},
  transform: {'\\.ts$': ['ts-jest', {useESM: true}]},
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text', 'html'],
  // End-to-end tests start real processes, which a busy machine makes slow.
  testTimeout: 120_000
}

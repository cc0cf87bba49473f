// The quick loop: the tests of src/, without dist/, .NET, the docs or the property searches.
import config from './jest.config.js'

export default {
  ...config,
  globalSetup: undefined,
  testPathIgnorePatterns: ['end-to-end', 'dotnet', 'project', 'properties'].map(name => `<rootDir>/__tests__/${name}/`),
  globals: {IS_SOURCE_ONLY: true},
  maxWorkers: '100%'
}

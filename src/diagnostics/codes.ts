/** Every diagnostic code, with the class that decides whether it fails a run. */
export const CODES = {
  input: 'error',
  'no-files': 'error',
  io: 'error',
  encoding: 'error',
  syntax: 'error',
  limit: 'error',
  'bad-directive': 'error',
  ambiguous: 'error',
  'missing-variable': 'error',
  'bad-variable': 'error',
  schema: 'error',
  'out-of-date': 'error',
  upload: 'error',
  'cannot-export': 'error',
  'internal-error': 'error',
  'missing-target': 'mismatch',
  'already-exists': 'mismatch',
  'wrong-type': 'mismatch',
  'no-directives': 'mismatch',
  'ignored-key': 'warning',
  'no-effect': 'warning',
  'nothing-to-remove': 'warning',
  'type-change': 'warning',
  'duplicate-key': 'warning',
  'stale-items': 'warning',
  'skipped-file': 'warning',
  'near-miss': 'warning',
  'secret-in-artifact': 'warning',
  'new-key': 'notice',
  'kept-items': 'notice',
  'removed-whole': 'notice',
  'shifted-index': 'notice',
  'skipped-item': 'notice',
  'local-value': 'notice',
  'unfilled-token': 'notice',
  'unused-variable': 'notice',
  'wrong-for-host': 'notice',
  shadowed: 'notice',
  'not-applied': 'notice',
  leftover: 'notice',
  'would-publish': 'notice',
  'unclear-name': 'notice',
  'no-comparison': 'notice',
  'left-behind': 'notice',
  misplaced: 'notice',
  'test-host': 'notice',
  inherited: 'optional'
} as const

export type Code = keyof typeof CODES
export type Severity = 'error' | 'warning' | 'notice'

export const LEVELS = ['off', 'notice', 'warning', 'error'] as const
export type Level = (typeof LEVELS)[number]

export const STRICTNESS = ['lenient', 'standard', 'strict'] as const
export type Strictness = (typeof STRICTNESS)[number]

import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import noImportCycle from './scripts/no-import-cycle.js'

const ENGINE = ['transform', 'json', 'diagnostics', 'collections']
const BELOW_PIPELINE = ['options', 'files', 'redaction', 'hosts', ...ENGINE]

/** The folders of src/, each with the folders it may import. Data flows one way. */
const LAYERS = {
  action: ['report', 'commands', 'pipeline', 'options', 'files', 'diagnostics'],
  cli: ['report', 'commands', 'pipeline', 'options', 'files', 'hosts', 'diagnostics'],
  report: ['commands', 'review', 'compare', 'pipeline', 'options', 'files', 'redaction', ...ENGINE],
  commands: ['review', 'compare', 'pipeline', ...BELOW_PIPELINE],
  review: ['compare', 'pipeline', ...BELOW_PIPELINE],
  compare: ['pipeline', ...BELOW_PIPELINE],
  pipeline: BELOW_PIPELINE,
  options: ['redaction', 'hosts', ...ENGINE],
  files: ['hosts', 'json', 'diagnostics', 'collections'],
  redaction: ENGINE,
  hosts: ['json', 'diagnostics', 'collections'],
  transform: ['json', 'diagnostics', 'collections'],
  json: ['diagnostics', 'collections'],
  diagnostics: [],
  collections: []
}

/** Within these layers, a folder imports only the folders before it. */
const STAGES = {
  pipeline: ['sources', 'building', 'checks', 'writing'],
  transform: ['secrets', 'advice', 'editing', 'language', 'injection', 'derive']
}

const PURE = ['report', 'redaction', 'hosts', ...ENGINE]
const MAY_TOUCH_THE_SYSTEM = ['action', 'cli', 'files', 'pipeline/writing']

const RESTRICTED_SYNTAX = [
  {
    selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
    message: 'Write one declaration on each line.'
  },
  {
    selector: ':matches(ImportDeclaration, ImportExpression)[source.value=/node_modules/]',
    message: 'Import the package by name.'
  },
  {
    selector: 'CallExpression[callee.name=expect] > ArrayExpression[elements.length>1]',
    message: 'Give each fact its own expect, so that a failure says which.'
  }
]

function importRules(layer, stage) {
  const folder = stage ? `${layer}/${stage}` : layer
  const isPure = PURE.includes(layer)
  const above = Object.keys(LAYERS).filter(other => other !== layer && !LAYERS[layer].includes(other))
  const later = stage ? STAGES[layer].slice(STAGES[layer].indexOf(stage) + 1) : []
  const patterns = [
    {
      regex: `^(\\.\\.?/)+(${[...above, ...later].join('|')})/`,
      message: 'Imports point down the map in CONTRIBUTING.md.'
    },
    layer !== 'action' && {regex: '^@actions/(core|artifact)', message: 'Only action/ knows the runner.'},
    layer === 'report' && {
      regex: '/(commands|review|compare|pipeline|options|transform)/(?!secrets/)|/files/(?!file-write)',
      allowTypeImports: true,
      message: 'Import only types.'
    },
    layer === 'report' && {
      regex: '/json/',
      importNames: ['printStrict', 'printPreserved', 'rawText', 'scalarText', 'stringValue', 'fingerprint'],
      message: 'A value becomes text only in the Redactor.'
    },
    stage && {regex: '/make-outputs\\.js$', message: 'A stage does not know the driver that calls it.'},
    isPure && {regex: '^(node:(?!crypto$)|@actions/)', message: 'This layer is pure.'},
    !MAY_TOUCH_THE_SYSTEM.includes(folder) && {regex: '^node:(fs|child_process)', message: 'Read through a FileTree.'}
  ]
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', {patterns: patterns.filter(Boolean)}],
      'no-restricted-globals': ['error', 'console', ...(isPure ? ['process', 'Date'] : [])]
    }
  }
}

export default defineConfig(
  {ignores: ['dist/', 'coverage/']},
  js.configs.recommended,
  {
    languageOptions: {globals: globals.node},
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-restricted-syntax': ['error', ...RESTRICTED_SYNTAX]
    }
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: {parserOptions: {projectService: true, tsconfigRootDir: import.meta.dirname}},
    plugins: {local: {rules: {'no-import-cycle': noImportCycle}}},
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
      '@typescript-eslint/no-confusing-void-expression': ['error', {ignoreVoidReturningFunctions: true}]
    }
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/redaction/pipeline-values.ts', 'src/transform/secrets/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        {property: 'pipelineWriteAt', message: 'Only redaction/pipeline-values.ts decides which values are hidden.'}
      ]
    }
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/pipeline/checks/delivery/certainty.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...RESTRICTED_SYNTAX,
        {
          selector: 'ObjectExpression > Property[key.name=isCertain]',
          message: 'Only certainty.ts makes a notice a warning.'
        }
      ]
    }
  },
  {...importRules('transform'), files: ['src/index.ts']},
  Object.keys(LAYERS).flatMap(layer => [undefined, ...(STAGES[layer] ?? [])].map(stage => importRules(layer, stage)))
)

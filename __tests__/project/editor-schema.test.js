// transform.schema.json, as VS Code's own JSON validator applies it.
import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {decode} from '../../src/json/reading/decode.js'
import {VERBS} from '../../src/transform/language/verbs/index.js'
import {snippets} from '../support/markdown.js'
import {PROJECT, projectFiles, readProjectFile} from '../support/project.js'
import {pair} from '../support/sandbox.js'

const {getLanguageService, TextDocument} = createRequire(import.meta.url)('vscode-json-languageservice')

const SCHEMA = readProjectFile('transform.schema.json')
const URI = 'file:///repository/transform.schema.json'

function openInEditor(text, usualSchema = JSON.parse(SCHEMA)) {
  const service = getLanguageService({
    schemaRequestService: async uri => (uri === URI ? SCHEMA : ''),
    workspaceContext: {resolveRelativePath: (relative, from) => new URL(relative, from).href}
  })
  service.configure({schemas: [{uri: 'usual:appsettings', fileMatch: ['appsettings*.json'], schema: usualSchema}]})
  const document = TextDocument.create('file:///repository/src/Api/appsettings.QA.json', 'json', 1, text)
  const parsed = service.parseJSONDocument(document)
  return {
    marks: async () => (await service.doValidation(document, parsed)).map(({message}) => message),
    hover: async character => (await service.doHover(document, {line: 0, character}, parsed)).contents.join()
  }
}
const marksIn = transform => openInEditor(JSON.stringify(transform)).marks()

const files = [
  ...projectFiles('examples', '.json').filter(name => /\.(Production|Staging)\.json$/.test(name)),
  ...projectFiles('__tests__/golden', 'transform.json')
]
const docsExamples = snippets('jsonc').flatMap(([title, text]) => {
  const [, transform, verdict] =
    /^\/\/ (?:transform|right|appsettings\.\w+\.json)\n([^]*?)(\n\/\/ .*|$(?![^]))/m.exec(text) ?? []
  return transform ? [[title, transform, verdict]] : []
})

test.each([
  ...files.map(name => [name, decode(name, fs.readFileSync(path.join(PROJECT, name))).text, readProblems(name)]),
  ...docsExamples
])('marks %s only if it has a bad directive or bad syntax', async (_, text, problems) => {
  expect((await openInEditor(text).marks()).length > 0).toBe(/bad-directive|syntax/.test(problems))
})

function readProblems(transform) {
  const name = transform.replace('transform.json', 'problems.txt')
  return projectFiles('__tests__/golden', 'problems.txt').includes(name) ? readProjectFile(name) : ''
}

test('describes exactly the verbs of the language', () => {
  const described = Object.keys(JSON.parse(SCHEMA).definitions.directives.patternProperties)
  expect(described).toEqual([...VERBS.keys()].map(verb => `^${verb}\\|`))
})

test.each([...VERBS])('describes %s, marks it in lower case, and knows whether it takes MATCH', async (name, verb) => {
  const directive = {[`${name}|List:0`]: 'text'}
  expect(await marksIn(directive)).toEqual([])
  expect(await openInEditor(JSON.stringify(directive)).hover(3)).toContain(`${name} `)
  expect(await marksIn({[`${name.toLowerCase()}|List:0`]: 'text'})).toEqual([expect.stringContaining('upper case')])
  expect((await marksIn({[`${name}|MATCH()|List`]: 'text'})).length).toBe(verb.onItem ? 0 : 1)
})

test.each([
  ['a verb in mixed case', {Api: {'Replace|Url': 'b'}}],
  ['a verb in mixed case inside a merge', {'MERGE|Api': {'Replace|Url': 'b'}}],
  ['a misspelled verb', {'REPALCE|Api': {}}],
  ['a verb that does not exist', {Api: {'DELETE|Url': null}}],
  ['a space before the pipe', {'REPLACE |Api': {}}],
  ['a colon in place of the pipe', {'REPLACE:Api': {}}],
  ['a directive without a key', {'REMOVE|': null}],
  ['two verbs', {'REPLACE|ADD|Api': {}}],
  ['MATCH without its pipe', {'MERGE|MATCH(Name)List': []}],
  ['INSERT without a position', {'INSERT|List': 1}],
  ['a directive in a copied value', {'REPLACE|Api': {'ADD|Url': 'b'}}],
  ['a new name that is not a string', {'RENAME|Api': 1}]
])('marks %s, which also fails a run', async (_, transform) => {
  expect(await marksIn(transform)).toHaveLength(1)
  expect((await pair({Api: {Url: 'a'}, List: []}, transform).run()).outcome).toBe('stopped')
})

test('does not mark keys that only contain a pipe', async () => {
  const transform = {'GET|POST': {'REPLACE|Limit': 2}, 'MERGE|Routes': {'read|write': 1, 'INSERT|UPDATE': 2}}
  expect(await marksIn(transform)).toEqual([])
})

test('the $schema line of the docs takes the place of the schema for appsettings files', async () => {
  const usual = {properties: {Levels: {additionalProperties: {type: 'string'}}}}
  const [, line] = /`("\$schema": "[^"]+")`/.exec(readProjectFile('docs/language.md'))
  const transform = '"Levels": {"REMOVE|Default": null}'
  expect(await openInEditor(`{${transform}}`, usual).marks()).toHaveLength(1)
  expect(await openInEditor(`{${line}, ${transform}}`, usual).marks()).toEqual([])
  expect(await openInEditor(`{${line}, "Replace|x": 1}`, usual).marks()).toHaveLength(1)
})

// Doing literally what a message says must give a clean run, and the result that the user meant.
import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import {CODES} from '../../src/diagnostics/codes.js'
import {bundleTest} from '../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'

const BASE = 'appsettings.json'
const QA = 'appsettings.QA.json'
const REVIEW = {'plain-keys': 'overlay', 'compare-to': 'HEAD'}
const IN_PLACE = {'in-place': true, environments: 'QA'}

// A fix is the words that it follows, and what a user does with the parts that they quote.

/** Rewrites the quoted text at the problem's line and column. */
const rewrite = (words, change) => [
  words,
  ({sandbox, problem: {file, line, column}}, quoted) => {
    const lines = sandbox.text(file).split('\n')
    const rest = lines[line - 1].slice(column - 1).replace(/^"(.*?)"/, (_, key) => `"${change(key, quoted)}"`)
    sandbox.write(file, lines.with(line - 1, lines[line - 1].slice(0, column - 1) + rest).join('\n'))
  }
]
const WRITE = rewrite(/Write "?([^" ]+?)"?(?:[ ,]|\.$)/, (_, name) => name)
const DID_YOU_MEAN = rewrite(/Did you mean "(.*?)"/, (key, name) => key.replace(/[^|]*$/, name))
const RESPELL = rewrite(/almost like ".*?(\w+)"/, (key, name) => key.replace(/\w+$/, name))
const USE_VERB = rewrite(/Use ([A-Z]+)/, (key, verb) => key.replace(/^[A-Z]+/, verb))
const set = (words, ...names) => [
  words,
  ({inputs}, ...quoted) => names.forEach((name, index) => (inputs[name] = quoted[index] ?? true))
]
const edit = (words, file, content) => [
  words,
  ({sandbox}, ...quoted) => sandbox.write(file, typeof content === 'function' ? content(...quoted) : content)
]
const move = (words, from, to) => [
  words,
  ({sandbox}, ...quoted) => fs.renameSync(sandbox.path(from ?? quoted[0]), sandbox.path(to ?? quoted[1]))
]
const PRUNE = set(/Set prune/, 'prune')
const NAME_IT = [
  /Name "(.*?)" in source-directory too/,
  ({inputs}, file) => (inputs['source-directory'] = `${inputs['source-directory'] ?? '.'}\n${file}`)
]
const APPLY = set(/set environments to "(.*?)" and plain-keys to (\w+)/, 'environments', 'plain-keys')

const smtp = {Email: {Host: 'a', Port: 1}}
const routes = {L: [{Name: 'a', V: 1}]}

/** The code, a label, the base, the transform, the fix, what the user meant, and any further inputs and files. */
// prettier-ignore
const CASES = [
  ['not-applied', 'a hyphen in place of the dot', {A: 1}, {}, [/Rename it to "(.*?)"/, ({sandbox, problem}, name) => fs.renameSync(sandbox.path(problem.file), sandbox.path(name))], {A: 2}, {files: {'appsettings-PROD.json': {'REPLACE|A': 2}}, at: `transformed-settings/PROD/${BASE}`}],
  ['unused-variable', 'a name of one part under *', {Title: 'dev'}, {}, set(/as in "(.*?)"/, 'set-from-env'), {Title: 'live'}, {inputs: {'set-from-env': '*'}, variables: {Title: 'live'}}],
  ['inherited', 'a placeholder', {A: 'CHANGE_ME'}, {}, edit(/Set it in the environment's transform/, QA, {'REPLACE|A': 'a'}), {A: 'a'}, {inputs: {rules: 'inherited@A=error'}}],
  ['no-directives', 'a mistyped $extends', {A: 1}, {$extend: 's.json'}, WRITE, {A: 2}, {files: {'s.json': {'REPLACE|A': 2}}}],
  ['unused-variable', 'a mistyped name in $variables', {A: '#{Host}#'}, {$extends: 's.json', $variables: {Hots: 'b'}}, DID_YOU_MEAN, {A: 'b'}, {files: {'s.json': {$variables: {Host: 'a'}}}}],
  ['input', 'sorting with format preserve', {}, {}, set(/Use format (\w+)/, 'format'), {}, {inputs: {'sort-keys': true}}],
  ['no-files', 'a project file as the source', {A: 1}, {'REPLACE|A': 2}, set(/Name its folder: "(.*?)"/, 'source-directory'), {A: 2}, {inputs: {'source-directory': 'Api.csproj', 'output-directory': '.out'}, files: {'Api.csproj': ''}, at: `.out/QA/${BASE}`}],
  ['no-files', 'another name for an environment', {A: 1}, {}, set(/Write "(.*?)"/, 'environments'), {A: 2}, {inputs: {environments: 'PROD'}, files: {'appsettings.Production.json': {'REPLACE|A': 2}}, at: `transformed-settings/Production/${BASE}`}],
  ['no-files', "a transform without the base's name", {A: 1}, {}, move(/Rename "(.*?)" to "(.*?)"/), {A: 2}, {inputs: {environments: 'UAT'}, files: {'UAT.json': {'REPLACE|A': 2}}, at: `transformed-settings/UAT/${BASE}`}],
  ['encoding', 'a legacy code page', Buffer.from('{"A": "é"}', 'latin1'), {}, edit(/UTF-8/, BASE, '{"A": "é"}'), {A: 'é'}],
  ['syntax', 'an empty base', '', {'ADD|A': 1}, edit(/Write (\S+)/, BASE, text => text), {A: 1}],
  ['bad-directive', 'spaces around the pipe', {Url: 1}, {'REPLACE | Url': 2}, WRITE, {Url: 2}],
  ['bad-directive', 'a verb in mixed case', {Url: 1}, {'Replace|Url': 2}, WRITE, {Url: 2}],
  ['ambiguous', 'a duplicate key in the base', '{"A": {"x": 1}, "A": {"y": 1}}', {'REMOVE|A': 0}, edit(/Keep only one/, BASE, {A: {x: 1}}), {}],
  ['missing-variable', 'a token that is not listed', {A: '#{V}#', B: '#{W}#'}, {}, [/"(\w+)", which is not listed. Add it to variables/, ({inputs}, name) => (inputs.variables += `,${name}`)], {A: 'v', B: 'w'}, {inputs: {variables: 'V'}, variables: {V: 'v', W: 'w'}}],
  ['bad-variable', 'a typed token inside a string', {A: 'x#{V:json}#'}, {}, edit(/Remove "(.*?)"/, BASE, part => ({A: 'x#{V:json}#'.replace(part, '')})), {A: 'x1'}, {inputs: {variables: 'V'}, variables: {V: '1'}}],
  ['schema', 'a required setting', {}, {}, edit(/"(\w+)" is required/, QA, key => ({[`ADD|${key}`]: 1})), {A: 1}, {inputs: {schema: 's.json'}, files: {'s.json': {required: ['A']}}}],
  ['out-of-date', 'a missing output', {A: 1}, {}, [/Run without check/, ({inputs}) => delete inputs.check], {A: 1}, {inputs: {check: true}}],
  ['cannot-export', 'a line break in an env file', {A: 'a\nb'}, {}, edit(/Put it on one line/, BASE, {A: 'a b'}), 'A=a b\n', {inputs: {format: 'env'}, at: 'transformed-settings/QA/appsettings.env'}],
  ['missing-target', 'a mistyped key', {Timeout: 1}, {'REPLACE|Timout': 2}, DID_YOU_MEAN, {Timeout: 2}],
  ['missing-target', 'a renamed section', smtp, {Smtp: {'REPLACE|Host': 'b'}}, WRITE, {Email: {Host: 'b', Port: 1}}],
  ['missing-target', 'a path into a renamed section', smtp, {'REPLACE|Smtp:Host': 'b'}, DID_YOU_MEAN, {Email: {Host: 'b', Port: 1}}],
  ['missing-target', 'a setting that the base has lost', {A: 1}, {'REPLACE|A': 2, 'REPLACE|Legacy': 2}, edit(/no longer has it, delete this directive/, QA, {'REPLACE|A': 2}), {A: 2}],
  ['already-exists', 'ADD of an existing key', {A: 1}, {'ADD|A': 2}, USE_VERB, {A: 2}],
  ['wrong-type', 'MERGE into a number', {A: 1}, {'MERGE|A': 2}, USE_VERB, {A: 2}],
  ['no-directives', 'a colon in place of the pipe', {Url: 1}, {'REPLACE:Url': 2}, WRITE, {Url: 2}],
  ['no-directives', 'a plain file', {A: 1}, {A: 2}, set(/set plain-keys: (\w+)/, 'plain-keys'), {A: 2}],
  ['no-directives', 'a plain section', smtp, {Email: {Host: 'b'}}, edit(/as in "(.*?)"/, QA, key => ({[key]: 'b'})), {Email: {Host: 'b', Port: 1}}],
  ['no-directives', 'a plain key that is new', {A: 1}, {B: 2}, edit(/as in "(.*?)"/, QA, key => ({[key]: 2})), {A: 1, B: 2}],
  ['already-exists', 'ADD on a list', {L: ['a']}, {'ADD|L': ['b']}, USE_VERB, {L: ['a', 'b']}],
  ['bad-directive', 'DELETE', {A: 1, B: 1}, {'DELETE|A': null}, WRITE, {B: 1}],
  ...['ADD', 'SET'].map(verb => ['new-key', `dots in a path of ${verb}`, {Api: {}}, {[`${verb}|Api.Retries`]: 3}, rewrite(/write "(.*?)"/, (_, path) => `${verb}|${path}`), {Api: {Retries: 3}}]),
  ['syntax', 'a token without quotes', {On: true}, '{"REPLACE|On": #{FLAG}#}', edit(/write "(.*?)"/, QA, token => ({'REPLACE|On': token})), {On: false}, {inputs: {variables: 'FLAG'}, variables: {FLAG: 'false'}}],
  ['no-files', 'a layer without a file', {A: 1}, {'REPLACE|A': 2}, edit(/add "(.*?)".*only \{\}/, 'appsettings.QA.eu.json', {}), {A: 2}, {inputs: {environments: 'QA.eu'}, at: `transformed-settings/QA.eu/${BASE}`}],
  ['no-files', 'set without a transform', {}, {}, set(/use --in-place/, 'in-place'), {A: 2}, {inputs: {'source-directory': 's.json', set: 'A=2'}, files: {'s.json': {A: 1}}, at: 's.json'}],
  ['no-files', 'settings below obj', {}, {}, set(/skip the folders bin and obj.*as in "(.*?)"/, 'source-directory'), {A: 2}, {inputs: {'source-directory': `pkg/**/${BASE}`, 'in-place': true, set: 'A=2'}, files: {[`pkg/obj/Out/${BASE}`]: {A: 1}}, at: `pkg/obj/Out/${BASE}`}],
  ['ignored-key', 'a colon in place of the pipe', {A: 1, Url: 1}, {'REPLACE|A': 2, 'REPLACE:Url': 2}, WRITE, {A: 2, Url: 2}],
  ['ignored-key', 'an existing key', {A: 1, B: 1}, {'REPLACE|A': 2, B: 2}, WRITE, {A: 2, B: 2}],
  ['ignored-key', 'a new key', {A: 1}, {'REPLACE|A': 2, B: 2}, WRITE, {A: 2, B: 2}],
  ['ignored-key', 'a mistyped key', {A: 1, Timeout: 1}, {'REPLACE|A': 2, Timout: 2}, WRITE, {A: 2, Timeout: 2}],
  ['no-effect', 'an empty transform', {A: 1}, '', edit(/Write (\S+)/, QA, text => text), {A: 1}],
  ['nothing-to-remove', 'a mistyped key', {Debugging: true}, {'REMOVE|Debuging': null}, DID_YOU_MEAN, {}],
  ['type-change', 'a token in place of a number', {Port: 80}, {'REPLACE|Port': '#{PORT}#'}, edit(/Write "(.*?)"/, QA, token => ({'REPLACE|Port': token})), {Port: 443}, {inputs: {variables: 'PORT'}, variables: {PORT: '443'}}],
  ['duplicate-key', 'keys that differ in case', {A: 1, a: 1}, {}, edit(/Keep only one/, BASE, {A: 1}), {A: 1}],
  ['stale-items', 'a shorter list', {L: [1, 2]}, {L: [3]}, WRITE, {L: [3]}, {inputs: {'plain-keys': 'overlay'}}],
  ['skipped-file', 'transforms in another folder', {A: 1}, {}, [/name this one in transform-directory/, ({inputs}) => (inputs['transform-directory'] = 'deploy')], {A: 2}, {inputs: {'source-directory': '**'}, files: {[`deploy/${QA}`]: {'REPLACE|A': 2}}}],
  ['near-miss', 'a mistyped key after SET', {Timeout: 1}, {'SET|Timout': 2}, RESPELL, {Timeout: 2}],
  ['new-key', 'a mistyped key inside MERGE', {Log: {Default: 1}}, {'MERGE|Log': {Defualt: 2}}, RESPELL, {Log: {Default: 2}}],
  ['kept-items', 'a list inside MERGE', {O: {L: [1]}}, {'MERGE|O': {L: [2]}}, WRITE, {O: {L: [2]}}],
  ['kept-items', 'an item with an existing name', routes, {'MERGE|L': [{Name: 'a', V: 2}]}, edit(/Write "(.*?)"/, QA, key => ({[key]: [{Name: 'a', V: 2}]})), {L: [{Name: 'a', V: 2}]}],
  ['removed-whole', 'listed items', {L: [1, 2]}, {'REMOVE|L': [1]}, WRITE, {L: [2]}],
  ['removed-whole', 'listed keys', {O: {A: 1, B: 2}}, {'REMOVE|O': {A: 1}}, WRITE, {O: {B: 2}}],
  ['shifted-index', 'two removals by index', {L: [1, 2, 3]}, {'REMOVE|L:0': 0, 'REMOVE|L:1': 0}, edit(/highest index first/, QA, {'REMOVE|L:1': 0, 'REMOVE|L:0': 0}), {L: [3]}],
  ['skipped-item', 'an item that is listed twice', {L: []}, {'MERGE|L': [1, 1]}, edit(/(REPLACE)/, QA, verb => ({[`${verb}|L`]: [1, 1]})), {L: [1, 1]}],
  ['local-value', 'localhost in the base', {A: 'localhost'}, {}, edit(/"(\w+)" points.*Override it/, QA, key => ({[`REPLACE|${key}`]: 'db'})), {A: 'db'}],
  ['unfilled-token', 'a variable that is not listed', {A: '#{V}#'}, {}, set(/List "(.*?)" in variables/, 'variables'), {A: 'v'}, {variables: {V: 'v'}}],
  ['unused-variable', 'a variable without a token', {A: ''}, {}, edit(/Write "(.*?)"/, QA, token => ({'REPLACE|A': token})), {A: 'v'}, {inputs: {variables: 'V'}, variables: {V: 'v'}}],
  ['unused-variable', "a setting's path in variables", {Db: {Host: 'a'}}, {}, [/list it in (\S+) and not in variables/, ({inputs}, option) => Object.assign(inputs, {[option]: inputs.variables, variables: ''})], {Db: {Host: 'b'}}, {inputs: {variables: 'Db.Host'}, variables: {'Db.Host': 'b'}}],
  ['type-change', 'a list from set', {L: [1]}, {}, [/JSON array, such as (\[.*\])/, ({inputs}, json) => (inputs.set = `L=${json}`)], {L: ['a', 'b']}, {inputs: {set: 'L=a,b'}}],
  ['wrong-for-host', 'a removal in the flat layout', {A: 1, B: 1}, {'REMOVE|A': 0}, [/Use in-place on that folder/, ({inputs}) => Object.assign(inputs, IN_PLACE, {prune: true, 'source-directory': 'app', 'transform-directory': '.', layout: '', 'output-directory': ''})], {B: 1}, {inputs: {layout: 'flat', 'output-directory': 'app'}, files: {[`app/${BASE}`]: {A: 1, B: 1}}, at: `app/${BASE}`}],
  ['shadowed', 'a transform that stays', {A: 1}, {'REPLACE|A': 2}, PRUNE, {A: 2}, {inputs: IN_PLACE, at: BASE}],
  ['shadowed', 'an overlay that overrides set', {A: 1, B: 1}, {A: 2, B: 2}, NAME_IT, {A: 3, B: 2}, {inputs: {'in-place': true, set: 'A=3\nNew=1', rules: 'new-key=off'}, at: QA}],
  ['shadowed', 'an overlay beside a named base', {A: 1, B: 1}, {A: 2}, NAME_IT, {A: 3}, {inputs: {'in-place': true, set: 'A=3\nB=3', 'source-directory': BASE}, at: QA}],
  ['shadowed', 'an overlay that overrides a token', {A: '#{V}#'}, {A: 'old'}, edit(/Delete the setting from this file/, QA, {}), {A: 'v'}, {inputs: {'in-place': true, variables: 'V'}, variables: {V: 'v'}, at: BASE}],
  ['shadowed', 'an applied overlay that stays', {A: 1}, {A: 2}, PRUNE, {A: 3}, {inputs: {...IN_PLACE, 'plain-keys': 'overlay', set: 'A=3'}, at: BASE}],
  ['unused-variable', 'a token only in an overlay', {A: ''}, {A: '#{V}#'}, NAME_IT, {A: 'v'}, {inputs: {'in-place': true, variables: 'V'}, variables: {V: 'v'}, at: QA}],
  ['unfilled-token', 'a token also in an overlay', {A: '#{V}#'}, {B: '#{V}#'}, NAME_IT, {B: 'v'}, {inputs: {'in-place': true, variables: 'V'}, variables: {V: 'v'}, at: QA}],
  ['unfilled-token', 'a token that lacks a mark', {A: ''}, {'REPLACE|A': '#{V}'}, WRITE, {A: 'v'}, {inputs: {variables: 'V'}, variables: {V: 'v'}}],
  ['not-applied', 'a project with another name for the environment', {A: 1}, {}, [/Rename it to "(.*?)"/, ({sandbox, problem}, name) => fs.renameSync(sandbox.path(problem.file), sandbox.path(`jobs/${name}`))], {A: 2}, {inputs: {...IN_PLACE, prune: true, environments: 'Staging', 'source-directory': '.\njobs'}, files: {'appsettings.Staging.json': {}, [`jobs/${BASE}`]: {A: 1}, 'jobs/appsettings.Stg.json': {'REPLACE|A': 2}}, at: `jobs/${BASE}`}],
  ['not-applied', 'a transform outside transform-directory', {A: 1}, {'REPLACE|A': 2}, move(/Move its directives there, and delete it/, QA, `deploy/${QA}`), {A: 2}, {inputs: {'transform-directory': 'deploy'}, files: {'deploy/appsettings.UAT.json': {}}}],
  ['not-applied', 'a production file that prune would delete', {A: 1, B: 1}, {}, APPLY, {A: 3, B: 2}, {inputs: {'in-place': true, prune: true, set: 'A=3'}, files: {'appsettings.Production.json': {B: 2}}, at: BASE}],
  ['not-applied', 'a further file for the environment', {A: 1}, {'REPLACE|A': 2}, set(/list "(.*?)" in exclude-environments/, 'exclude-environments'), {A: 2}, {inputs: {...IN_PLACE, prune: true}, files: {'appsettings.Old.QA.json': {A: 5}}, at: BASE}],
  ['leftover', 'the output of a deleted environment', {}, {}, PRUNE, {}, {files: {[`transformed-settings/Old/${BASE}`]: {}}}],
  ['would-publish', 'an output folder inside a project', {}, {}, [/Move output-directory out of it/, ({inputs}) => (inputs['output-directory'] = 'out')], {}, {inputs: {'output-directory': 'app/out'}, files: {'app/Web.csproj': ''}, at: `out/QA/${BASE}`}],
  ['unclear-name', 'a component that is taken for an environment', {A: 1}, {'REPLACE|A': 2}, set(/list "(.*?)" and any other bases in base-file-name/, 'base-file-name'), {A: 2}, {inputs: {'plain-keys': 'overlay'}, files: {'appsettings.Serilog.json': {Serilog: {}}}}],
  ['left-behind', 'a section that the base has renamed', {Smtp: smtp.Email}, {Smtp: {Host: 'b'}}, edit(/is now "(.*?)" in the base.*Rename it here too/, QA, path => ({[path]: 'b'})), {Email: {Host: 'b', Port: 1}}, {inputs: REVIEW, edits: {[BASE]: smtp}}],
  ['misplaced', 'a setting at the wrong level', smtp, {}, edit(/the base has "(.*?)".*Move it to that path/, QA, path => ({[path]: 'b'})), {Email: {Host: 'b', Port: 1}}, {inputs: REVIEW, edits: {[QA]: {Host: 'b'}}}],
  ['test-host', 'a QA host in the base', {Url: 'https://example.com'}, {}, edit(/"(\w+)" now points.*Give production its own host/, 'appsettings.Production.json', key => ({[key]: 'https://example.com'})), {Url: 'https://example.com'}, {inputs: REVIEW, edits: {[BASE]: {Url: 'https://qa.example.com'}}, at: `transformed-settings/Production/${BASE}`}]
]

test.each(CASES)(
  'following the fix of %s for %s gives what the user meant',
  async (code, _, base, transform, fix, meant, more = {}) => {
    const original = pair(base, transform, more.files)
    if (more.edits) original.commit(more.edits)
    const inputs = {...more.inputs}
    // Each try starts from the files as the user has them, as a pipeline does.
    const attempt = async () => {
      const sandbox = original.copy()
      const {diagnostics, notices} = await sandbox.run(inputs, more.variables)
      return {sandbox, problems: [...diagnostics, ...notices]}
    }
    for (const [words, follow] of [fix, more.then].filter(Boolean)) {
      const [problem] = (await attempt()).problems
      expect(problem).toMatchObject({code, message: expect.stringMatching(words)})
      follow({sandbox: original, inputs, problem}, ...words.exec(problem.message).slice(1))
    }
    const {sandbox, problems} = await attempt()
    expect(problems).toEqual([])
    expect(sandbox[typeof meant === 'string' ? 'text' : 'json'](more.at ?? QA_OUTPUT)).toEqual(meant)
  }
)

test('each code whose fix is an edit or a flag is followed', () => {
  const others = ['io', 'limit', 'upload', 'secret-in-artifact', 'no-comparison', 'internal-error']
  expect(new Set([...CASES.map(([code]) => code), ...others])).toEqual(new Set(Object.keys(CODES)))
})

test.each([
  ['a file that was not applied', {set: 'A=3'}, {A: 2}, {}],
  ['a folder of sources', {environments: 'QA'}, {'REPLACE|A': 2}, {'Api.csproj': ''}]
])('shadowed never advises prune for %s', async (_, inputs, transform, files) => {
  const {notices} = await pair({A: 1}, transform, files).run({'in-place': true, ...inputs})
  expect(notices).toMatchObject([{code: 'shadowed', message: expect.not.stringContaining('prune')}])
})

bundleTest.each([
  ['beside the base', 'src/Api', []],
  ['in transform-directory', 'deploy', ['--transform-directory=deploy']]
])('a new plain file among transforms %s gets one command that converts it', async (_, folder, flags) => {
  const sandbox = new Sandbox({
    [`src/Api/${BASE}`]: {A: 1},
    [`${folder}/appsettings.UAT.json`]: {'REPLACE|A': 3},
    [`${folder}/${QA}`]: {A: 2}
  })
  const {stderr} = await sandbox.cli(['src/Api', ...flags])
  expect(stderr).not.toContain('plain-keys')
  const [, command] = /settings-transform (derive .* --in-place)/.exec(stderr)
  await sandbox.cli(command.replaceAll('"', '').split(' '))
  expect((await sandbox.cli(['src/Api', '--strictness=strict', ...flags])).status).toBe(0)
  expect(sandbox.json(QA_OUTPUT)).toEqual({A: 2})
})

bundleTest.each([
  ['--environment', 'QA'],
  ['-FileSource', '.']
])('%s gets one error, with a flag that works', async (flag, value) => {
  const sandbox = pair({}, {})
  const [, nearest, ...others] = (await sandbox.cli([flag, value])).stderr.split(/.*error input.*Write (\S+)\.\n/)
  expect(others).toHaveLength(1)
  expect((await sandbox.cli([nearest, value])).status).toBe(0)
})

import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {CODES} from '../../src/diagnostics/codes.js'
import {OPTION_LIST} from '../../src/options/table.js'
import {VERBS} from '../../src/transform/language/verbs/index.js'
import {findBlocks, PAGES, snippets, findTables} from '../support/markdown.js'
import {PROJECT, readProjectFile} from '../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'
import {TUTORIALS} from '../support/tutorial.js'

function readRows(page, index) {
  const [, ...rows] = findTables(readProjectFile(page))[index]
  return rows.map(row => row.map(cell => cell.replaceAll('`', '')))
}

/** An example may start with a line that sets an option. */
function readExample(text) {
  const [header, option, value] = /^\/\/ with (\S+): (\S+)\n/.exec(text) ?? ['']
  return {inputs: option && {[option]: value}, files: text.slice(header.length)}
}

// An example is a base, a transform and a result, each under a comment that starts its line.
const isPair = ([, text]) => text.includes('// wrong\n')

const examples = language => snippets(language).filter(([title]) => !TUTORIALS.some(page => title.startsWith(page)))

test.each(examples('jsonc').filter(snippet => !isPair(snippet)))('%s gives what it shows', async (_, text) => {
  const {inputs, files} = readExample(text)
  const [, , base, , transform, verdict, result] = `${files}\n`.split(/^\/\/ (.*)\n/m)
  const sandbox = pair(base, transform)
  const {codes} = await sandbox.run(inputs)
  expect(codes).toEqual(/with (.*)/.exec(verdict)?.slice(1) ?? [])
  expect(sandbox.snapshot()[QA_OUTPUT] ?? '').toBe(result)
})

test.each(examples('console'))('%s prints what it shows', async (_, text) => {
  const [command, ...lines] = text.split('\n')
  const sandbox = new Sandbox()
  fs.cpSync(path.join(PROJECT, 'examples'), sandbox.path('examples'), {recursive: true})
  expect((await sandbox.cli(command.split(' ').slice(2))).stdout).toBe(`${lines.join('\n')}\n`)
})

test('the docs have a row for each verb', () => {
  expect(readRows('docs/language.md', 0).map(([verb]) => verb)).toEqual([...VERBS.keys()])
})

test('the docs have a row for each option', () => {
  const groups = OPTION_LIST.flatMap(([, {heading}]) => heading ?? [])
  const headings = findBlocks(readProjectFile('docs/options.md'), 'heading').map(({text}) => text)
  expect(headings.slice(1, groups.length + 1)).toEqual(groups)
  expect(groups.flatMap((_, index) => readRows('docs/options.md', index))).toEqual(
    OPTION_LIST.map(([name, option]) => [
      name,
      option.default ?? '',
      option.description + (option.isActionOnly ? ' Action only.' : '')
    ])
  )
})

const SECTIONS = readProjectFile('docs/diagnostics.md')
  .split(/^## /m)
  .flatMap(group =>
    group
      .split(/^### /m)
      .slice(1)
      .map(text => [text.split('\n')[0], group.split('\n')[0], text])
  )

test('the docs have a heading for each diagnostic, under its class', () => {
  const titles = {
    error: 'Errors',
    mismatch: 'Mismatches',
    warning: 'Warnings',
    notice: 'Notices',
    optional: 'Optional checks'
  }
  expect(SECTIONS.map(([code, title]) => [code, title])).toEqual(
    Object.entries(CODES).map(([code, kind]) => [code, titles[kind]])
  )
})

test.each(SECTIONS.flatMap(([code, , text]) => findBlocks(text, 'code').map(block => [code, block.text])))(
  'the wrong example of %s raises it, and the right one raises nothing',
  async (code, text) => {
    const {inputs, files} = readExample(text)
    const [, base, wrong, right] = files.split(/^\/\/ .*\n/m)
    const raisedBy = async transform => {
      const {codes, noticeCodes} = await pair(base, transform).run(inputs)
      return [...codes, ...noticeCodes]
    }
    expect(await raisedBy(wrong)).toEqual([code])
    expect(await raisedBy(right)).toEqual([])
  }
)

test('each install from git has the flag that npm 12 needs', () => {
  const files = [...PAGES, 'examples/shop/Dockerfile', 'examples/shop/azure-pipelines.yml']
  const commands = files.flatMap(file => readProjectFile(file).match(/np[mx] .*(git\+|github:).*/g) ?? [])
  expect(commands).not.toEqual([])
  expect(commands.filter(command => !command.includes('--allow-git=root'))).toEqual([])
})

test('every link within the docs leads somewhere', () => {
  const listAnchors = file =>
    findBlocks(fs.readFileSync(file, 'utf8'), 'heading').map(({text}) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    )
  const broken = PAGES.flatMap(page =>
    [...readProjectFile(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, target, anchor]) => {
      const file = path.join(PROJECT, target ? path.join(path.dirname(page), target) : page)
      return fs.existsSync(file) && (!anchor || listAnchors(file).includes(anchor)) ? [] : [`${page}: ${link}`]
    })
  )
  expect(broken).toEqual([])
})

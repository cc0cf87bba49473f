import {FLAGS} from './arguments.js'
import type {Command} from './commands/command.js'
import {COMMANDS} from './commands/index.js'

const WIDTH = 80

const INTRODUCTION = `  appsettings.json        {"Url": "http://localhost", "Debug": true}
  appsettings.PROD.json   {"REPLACE|Url": "https://shop", "REMOVE|Debug": null}
  The result for PROD     {"Url": "https://shop"}

A key in a transform starts with a verb. A colon leads into a section.
  "REPLACE|Api:Url": value    changes a setting
  "ADD|Api:Retries": value    adds a setting
  "MERGE|Hosts": [items]      adds items to a list, or keys to a section
  "REMOVE|Debug": null        removes a setting`

/** `name` is undefined for a build, which has none. */
export function helpText(name: string | undefined, command: Command): string {
  const paragraphs = [
    formatUsage(name, command),
    wrap(`${command.purpose} ${command.details ?? ''}`.trim(), ''),
    ...(name ? [] : [INTRODUCTION]),
    `${name ? '' : 'To see what a build would do:\n'}  settings-transform ${command.example}`,
    ...(name ? [pointToFlags(command)] : [listCommands(), listFlags()]),
    'Exit status: 0 on success, 1 if the run failed, 2 for a bad flag or value.'
  ]
  return paragraphs.join('\n\n')
}

function formatUsage(name: string | undefined, {ownFlags = {}, operands}: Command): string {
  const flags = Object.entries(ownFlags).map(([flag, value]) => `--${flag} ${value}`)
  return ['Usage: settings-transform', name, ...flags, ...operands, '[source...] [flags]'].filter(Boolean).join(' ')
}

function pointToFlags({takes}: Command): string {
  const which = takes ? `its other flags: ${takes.map(flag => `--${flag}`).join(', ')}` : 'the flags'
  return wrap(`See settings-transform --help for ${which}.`, '')
}

function listCommands(): string {
  const lines = Array.from(
    COMMANDS,
    ([name, {operands, purpose}]) => `  ${[name, ...operands].join(' ').padEnd(14)}${purpose}`
  )
  return ['Commands, each with a --help of its own:', ...lines].join('\n')
}

function listFlags(): string {
  const lines = FLAGS.map(([name, {heading, reader, description, default: fallback}]) => {
    const usage = `  --${name}${reader.placeholder ? ` <${reader.placeholder}>` : ''}${reader.repeats ? ' ...' : ''}`
    const words = inWordsOfCli(description)
    const text = wrap(reader.placeholder && fallback ? `${words} Default: ${fallback}` : words, '      ')
    return `${heading ? `\n${heading}:\n` : ''}${usage}\n${text}`
  })
  const ending = 'A flag marked "..." can be repeated. Also:\n  --help, -h\n  --version, -v'
  return `${lines.join('\n').trim()}\n\n${ending}`
}

/** A description is written for the action, whose inputs have lines and no dashes. */
function inWordsOfCli(description: string): string {
  return description
    .replace(/,? one on each line/, '')
    .replace(/\b(?:report-file|summary-file|format(?= pretty))/g, '--$&')
}

function wrap(text: string, indent: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)`, 'g')) ?? []
  return lines.map(line => indent + line).join('\n')
}

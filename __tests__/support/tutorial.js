import {expect} from '@jest/globals'
import {findBlocks} from './markdown.js'
import {readProjectFile} from './project.js'

/** Pages that are followed from top to bottom. Their blocks are not examples of their own. */
export const TUTORIALS = ['docs/sharing.md', 'docs/getting-started.md']

export const codeBlocks = page => findBlocks(readProjectFile(page), 'code')

/** Writes the files of a block, each of which follows a comment with its path. */
export function writeFiles(sandbox, {text}) {
  const [, ...parts] = `${text}\n`.split(/^\/\/ (\S+\.json)\n/m)
  for (let at = 0; at < parts.length; at += 2) sandbox.write(parts[at], parts[at + 1])
}

/** Runs each command of a block, and compares what it prints. The docs show every commit as 0123abc. */
export async function checkCommands({text}, run) {
  for (const session of text.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = session.trimEnd().split('\n')
    const printed = (await run(command)).replace(/\([\da-f]{7}\)/g, '(0123abc)')
    expect(`${command}\n${printed}`.trimEnd()).toBe([command, ...lines].join('\n'))
  }
}

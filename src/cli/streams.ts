import {unicodeEscape} from '../report/printable.js'
import {painter, type Paint} from '../report/terminal/paint.js'

type Render = (paint: Paint) => readonly string[]

export function printOut(render: Render): void {
  printLines('stdout', render)
}

export function printErr(render: Render): void {
  printLines('stderr', render)
}

/** Byte for byte, except on a terminal, to which a comment in the file could send commands. */
export function printFile(bytes: Buffer): void {
  write('stdout', process.stdout.isTTY ? bytes.toString().replace(/[^\P{Cc}\t\r\n]/gu, unicodeEscape) : bytes)
}

function printLines(name: 'stdout' | 'stderr', render: Render): void {
  const lines = render(painter(process[name].isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'))
  if (lines.length > 0) write(name, lines.join('\n') + '\n')
}

function write(name: 'stdout' | 'stderr', content: string | Buffer): void {
  // A reader that leaves early, as `head` does, changes nothing about the run.
  if (process[name].listenerCount('error') === 0) process[name].on('error', () => undefined)
  process[name].write(content)
}

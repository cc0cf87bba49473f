import {unicodeEscape} from '../report/printable.js'
import {type Paint, painter} from '../report/terminal/paint.js'

type Render = (paint: Paint) => readonly string[]

// A reader that leaves early, as `head` does, changes nothing about the run.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

export function printOut(render: Render): void {
  print(process.stdout, render)
}

export function printErr(render: Render): void {
  print(process.stderr, render)
}

/** Byte for byte, except on a terminal, to which a comment in the file could send commands. */
export function printFile(bytes: Buffer): void {
  process.stdout.write(process.stdout.isTTY ? bytes.toString().replace(/[^\P{Cc}\t\r\n]/gu, unicodeEscape) : bytes)
}

function print(stream: NodeJS.WriteStream, render: Render): void {
  const lines = render(painter(stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'))
  if (lines.length > 0) stream.write(lines.join('\n') + '\n')
}

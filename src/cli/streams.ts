import {unicodeEscape} from '../report/printable.js'
import {painter, type Paint} from '../report/terminal/paint.js'

type Render = (paint: Paint) => readonly string[]

export function printOut(render: Render): void {
  print(process.stdout, render)
}

export function printErr(render: Render): void {
  print(process.stderr, render)
}

/** Byte for byte, except on a terminal, to which a comment in the file could send commands. */
export function printFile(bytes: Buffer): void {
  send(process.stdout, process.stdout.isTTY ? bytes.toString().replace(/[^\P{Cc}\t\r\n]/gu, unicodeEscape) : bytes)
}

function print(stream: NodeJS.WriteStream, render: Render): void {
  const lines = render(painter(stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'))
  if (lines.length > 0) send(stream, lines.join('\n') + '\n')
}

function send(stream: NodeJS.WriteStream, content: string | Buffer): void {
  // A reader that leaves early, as `head` does, changes nothing about the run.
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined)
  stream.write(content)
}

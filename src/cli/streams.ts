import {painter, type Paint} from '../report/terminal/terminal.js'

export function paintFor(stream: NodeJS.WriteStream): Paint {
  return painter(stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb')
}

export function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  // A reader that leaves early, as `head` does, changes nothing about the run.
  stream.on('error', () => undefined)
  if (lines.length > 0) stream.write(lines.join('\n') + '\n')
}

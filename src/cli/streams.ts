import fs from 'node:fs'
import {attemptSilently} from '../diagnostics/problem.js'
import {unicodeEscape} from '../report/printable.js'
import {type Paint, painter} from '../report/terminal/paint.js'

type Render = (paint: Paint) => readonly string[]

/** Standard output or error. Setting up Node's stream for a pipe takes a twelfth of a usual run, so it is avoided. */
class Channel {
  private needsStream: boolean

  constructor(
    private readonly descriptor: number,
    private readonly stream: () => NodeJS.WriteStream
  ) {
    this.needsStream = attemptSilently(() => fs.fstatSync(descriptor).isCharacterDevice()) ?? true
  }

  get isTerminal(): boolean {
    return this.needsStream && this.stream().isTTY
  }

  readonly print = (render: Render): void => {
    const lines = render(painter(this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb'))
    if (lines.length > 0) this.write(Buffer.from(lines.join('\n') + '\n'))
  }

  write(bytes: Buffer): void {
    const written = this.needsStream ? 0 : (attemptSilently(() => fs.writeSync(this.descriptor, bytes)) ?? 0)
    if (written === bytes.length) return
    // The pipe is full. What follows must queue behind the rest.
    this.needsStream = true
    const stream = this.stream()
    // A reader that leaves early, as `head` does, changes nothing about the run.
    if (stream.listenerCount('error') === 0) stream.on('error', () => undefined)
    stream.write(bytes.subarray(written))
  }
}

const out = new Channel(1, () => process.stdout)

export const printOut = out.print
export const printErr = new Channel(2, () => process.stderr).print

/** Byte for byte, except on a terminal, to which a comment in the file could send commands. */
export function printFile(bytes: Buffer): void {
  out.write(out.isTerminal ? Buffer.from(bytes.toString().replace(/[^\P{Cc}\t\r\n]/gu, unicodeEscape)) : bytes)
}

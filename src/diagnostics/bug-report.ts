import manifest from '../../package.json' with {type: 'json'}

/** "    at Editor.add (/path/to/index.js:1:234)" */
const STACK_FRAME = /^ +at (?:(.+?) \()?(?:.*[\\/])?([^\\/()]+:\d+:\d+)\)?$/

/** All that a maintainer needs to find a bug. The error's own message is left out, because it may quote a value. */
export function describeBug(error: unknown): string {
  const kind = error instanceof Error ? error.name : typeof error
  const frames = error instanceof Error ? listFrames(error) : []
  const place = frames.length > 0 ? ` in ${frames.join(' < ')}` : ''
  return `This is a bug in settings-transform ${manifest.version}. Please report it with this message: ${kind}${place}.`
}

/** The stack starts with the message, which may have lines that look like frames. Folders are left out. */
function listFrames({stack = '', message}: Error): string[] {
  const start = stack.indexOf(message)
  if (start < 0) return []
  return stack
    .slice(start + message.length)
    .split('\n')
    .flatMap(line => {
      const [, name, position] = STACK_FRAME.exec(line) ?? []
      return position === undefined ? [] : name ? `${name} (${position})` : position
    })
}

// Preloaded into the real process, to make chosen file system calls go wrong. FAULT is JSON:
// {at, times, only or special, and one of: code (an error), signal (sent to the process), edit (a file to change meanwhile)}.
const fs = require('node:fs')

const {at = 1, times = 1, only, special, code, signal, edit} = JSON.parse(process.env.FAULT)
const CALLS = [
  'mkdirSync',
  'openSync',
  'writeSync',
  'fchmodSync',
  'fsyncSync',
  'linkSync',
  'copyFileSync',
  'renameSync'
]
const real = {...fs}
let count = 0

const failure = () => Object.assign(new Error(code), {code})

// Calls of another shape: the one that takes a lock, one that never answers, a bug, and one that some drives of Windows refuse.
const SPECIAL = {
  lock() {
    fs.mkdir = (folder, done) => (++count <= times ? done(failure()) : real.mkdir(folder, done))
  },
  unansweredLock() {
    fs.mkdir = () => real.writeSync(2, 'fault in mkdir\n')
  },
  bug() {
    fs.renameSync = () => {
      throw new TypeError('hush\n    at hush (hush.js:1:1)')
    }
  },
  nativeRealPath() {
    fs.realpathSync.native = () => {
      real.writeSync(2, 'fault in nativeRealPath\n')
      throw failure()
    }
  }
}
SPECIAL[special]?.()

// On a busy machine, a cancelled process ends before a deletion in the background has run.
if (signal === 'SIGTERM') fs.rmdir = (...args) => setTimeout(real.rmdir, 1000, ...args)

for (const name of special ? [] : (only ?? CALLS)) {
  fs[name] = (...args) => {
    const isWrite = name === 'openSync' ? /[wa]/.test(args[1]) : name !== 'writeSync' || args[0] > 2
    if (!isWrite || ++count < at || count >= at + times) return real[name](...args)
    real.writeSync(2, `fault in ${name}\n`)
    // A full disk and a kill both strike in the middle of a write.
    if (name === 'writeSync' && signal !== 'SIGTERM') real.writeSync(args[0], args[1], 0, 3)
    if (code) throw failure()
    if (signal) process.kill(process.pid, signal)
    if (edit) real.appendFileSync(edit, '// edited meanwhile\n')
    return real[name](...args)
  }
}

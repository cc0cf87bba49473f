// Preloaded into the real bundle on Linux, to give it a disk that ignores case. DISK is JSON: {system, drive}.
// For "windows", it also gets path.win32, the folder `drive` as D:, and read-only files that cannot be replaced.
// `held` is a file that another process has open: none of its names can then be replaced or deleted.
const childProcess = require('node:child_process')
const fs = require('node:fs')
const Module = require('node:module')
const path = require('node:path')

const {system, drive, held} = JSON.parse(process.env.DISK)
const isWindows = system === 'windows'

function toReal(given) {
  if (typeof given !== 'string') return given
  const posix = isWindows ? given.replaceAll('\\', '/').replace(/^d:/i, drive) : given
  if (!posix.startsWith(`${drive}/`)) return posix
  return posix
    .slice(drive.length + 1)
    .split('/')
    .reduce((folder, name) => {
      const names = fs.statSync(folder, {throwIfNoEntry: false})?.isDirectory() ? fs.readdirSync(folder) : []
      return `${folder}/${names.find(one => one.toUpperCase() === name.toUpperCase()) ?? name}`
    }, drive)
}

const fromReal = real =>
  isWindows ? path.win32.normalize(`${real}/`.replace(drive, 'D:')).replace(/(?<!:)\\$/, '') : real

const TWO_PATHS = /^(rename|link|copyFile)/
const disk = {...fs}
for (const [name, call] of Object.entries(fs)) {
  if (typeof call !== 'function' || /^[A-Z]/.test(name)) continue
  disk[name] = (first, second, ...rest) => call(toReal(first), TWO_PATHS.test(name) ? toReal(second) : second, ...rest)
}
disk.realpathSync = given => fromReal(fs.realpathSync(toReal(given)))
disk.realpathSync.native = disk.realpathSync
function refuseIfHeld(file) {
  const inode = name => fs.statSync(toReal(name), {throwIfNoEntry: false})?.ino
  if (held && inode(file) === inode(held)) throw Object.assign(new Error('EBUSY'), {code: 'EBUSY'})
}
disk.unlinkSync = file => {
  refuseIfHeld(file)
  fs.unlinkSync(toReal(file))
}
disk.renameSync = (from, to) => {
  refuseIfHeld(to)
  const isReadOnly = fs.existsSync(toReal(to)) && !(fs.statSync(toReal(to)).mode & 0o200)
  if (isWindows && isReadOnly) throw Object.assign(new Error('EPERM'), {code: 'EPERM'})
  fs.renameSync(toReal(from), toReal(to))
}

const toRealArgument = argument => argument.replace(/\bD:\\.*/i, toReal)
const MODULES = {
  fs: disk,
  path: isWindows ? path.win32 : path,
  child_process: {
    ...childProcess,
    spawnSync: (name, args, options) => childProcess.spawnSync(name, args.map(toRealArgument), options)
  }
}
const cwd = fromReal(process.cwd())
const load = Module._load
Module._load = (name, ...rest) => {
  const standIn = MODULES[name.replace(/^node:/, '')]
  // Only now, because Node needs the real folder to find the bundle.
  if (standIn) process.cwd = () => cwd
  return standIn ?? load(name, ...rest)
}
if (isWindows) Object.defineProperty(process, 'platform', {value: 'win32'})

// ncc's own list misses the packages that it merges into the entry module, such as @actions/core.
import fs from 'node:fs'
import path from 'node:path'

/** The licence of each package that one of `files` belongs to. */
export function listLicenses(files) {
  const folders = files.flatMap(file => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [])
  return [...new Set([...new Set(folders)].map(describePackage))].sort().join('\n\n')
}

function describePackage(folder) {
  const read = file => fs.readFileSync(path.join(folder, file), 'utf8')
  const {name, license} = JSON.parse(read('package.json'))
  const texts = fs.readdirSync(folder).filter(file => /^(licen[cs]e|notice)/i.test(file))
  return [name, license, ...texts.sort().map(read)].filter(Boolean).join('\n').replaceAll('\r\n', '\n').trim() + '\n'
}

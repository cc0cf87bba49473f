import path from 'node:path'

/** A `FileTree` over an object that maps paths, relative to `root`, to values. */
export function memoryTree(root, files) {
  const contents = new Map(Object.entries(files).map(([name, value]) => [path.resolve(root, name), value]))
  const within = folder => [...contents.keys()].filter(file => file.startsWith(folder + path.sep))
  return {
    list(folder) {
      const names = new Set(within(folder).map(file => path.relative(folder, file).split(path.sep)[0]))
      return [...names].map(name => ({name, kind: contents.has(path.join(folder, name)) ? 'file' : 'folder'}))
    },
    isFolder: folder => within(folder).length > 0,
    realPath: file => file,
    read: file => Buffer.from(JSON.stringify(contents.get(file)))
  }
}

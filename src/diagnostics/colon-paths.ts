/** The habits of variable-substitution, environment variables, Key Vault and magic-chunks, and the colon itself. */
export const SEPARATOR = /:|\.|__|--|\//g

export function asColonPath(path: string): string {
  return path.replace(SEPARATOR, ':')
}

/** Settings are not nested deeper. The bound keeps a key full of colons linear. */
const MAX_SECTIONS = 256

/** "A", "A:B" and "A:B:C" for "A:B:C". */
export function pathsLeadingTo(path: string): string[] {
  const paths: string[] = []
  for (let at = path.indexOf(':'); at >= 0 && paths.length < MAX_SECTIONS; at = path.indexOf(':', at + 1)) {
    paths.push(path.slice(0, at))
  }
  return [...paths, path]
}

/** "Db.Hosts:0.Url" for ".Db.Hosts[0].Url", as jq writes a path. */
export function fromJqPath(path: string): string {
  return /^\.|\]/.test(path) ? path.replace(/\.?\[(?:(\d+)|"([^"]*)")\]/g, ':$1$2').replace(/^[.:]/, '') : path
}

/** The habits of variable-substitution, environment variables, Key Vault and magic-chunks, and the colon itself. */
export const SEPARATOR = /:|\.|__|--|\//g

export function asColonPath(path: string): string {
  return path.replace(SEPARATOR, ':')
}

/** "A", "A:B" and "A:B:C" for "A:B:C". */
export function pathsLeadingTo(path: string): string[] {
  return path.split(':').map((_, index, segments) => segments.slice(0, index + 1).join(':'))
}

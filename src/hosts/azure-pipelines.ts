type Variables = Readonly<Partial<Record<string, string>>>

export function isAzurePipelines(variables: Variables): boolean {
  return variables.TF_BUILD?.toLowerCase() === 'true'
}

/** The name in "$(Name)", which is what Azure Pipelines leaves of a variable that is not defined. */
export function parseMacroName(text: string): string | undefined {
  return /^\$\(([\w.-]{1,200})\)$/.exec(text)?.[1]
}

/** Empty if the variable is not set. Outside Azure Pipelines, "$(Name)" counts as that only for the same name. */
export function readVariable(name: string, variables: Variables): string {
  const value = Object.hasOwn(variables, name) ? (variables[name] ?? '') : ''
  const macro = parseMacroName(value)
  const asVariable = (text: string): string => text.toUpperCase().replaceAll('.', '_')
  return macro && (isAzurePipelines(variables) || asVariable(macro) === asVariable(name)) ? '' : value
}

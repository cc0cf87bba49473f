import {enter, listChildren, type Missing, type Section, type Target} from './locate.js'

/** Whether the path stops at a "*" that is no key there. A last "*" counts only if `mayBeLast`. */
export function isAtWildcard({parent: {value: draft}, key}: Missing, mayBeLast: boolean): boolean {
  if (!key.startsWith('*:') && !(mayBeLast && key === '*')) return false
  return draft.kind === 'array' || !draft.member('*')
}

/** Where the rest of the path ends in each member or item. `search` follows a path as far as the next wildcard. */
export function expandWildcard(
  {parent, key}: Missing,
  mayBeLast: boolean,
  search: (section: Section, key: string) => Target | undefined
): Target[] {
  return listChildren(parent).flatMap(child => {
    if (key === '*') return child
    const inner = enter(child)
    const target = inner && search(inner, key.slice('*:'.length))
    if (!target) return []
    return target.kind === 'missing' && isAtWildcard(target, mayBeLast)
      ? expandWildcard(target, mayBeLast, search)
      : target
  })
}

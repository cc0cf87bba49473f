import {childrenOf, enter, type Scope, type Target, type Vacant} from './locate.js'

/** Whether the path stops at a "*" that is no key there. A last "*" counts only if `mayBeLast`. */
export function isAtWildcard({parent: {draft}, key}: Vacant, mayBeLast: boolean): boolean {
  if (!key.startsWith('*:') && !(mayBeLast && key === '*')) return false
  return draft.kind === 'array' || draft.spelled('*', 1).length === 0
}

/** Where the rest of the path ends in each member or item. `search` follows a path as far as the next wildcard. */
export function expandWildcard(
  {parent, key}: Vacant,
  mayBeLast: boolean,
  search: (scope: Scope, key: string) => Target | undefined
): Target[] {
  return childrenOf(parent).flatMap(child => {
    if (key === '*') return child
    const inner = enter(child)
    const target = inner && search(inner, key.slice('*:'.length))
    if (!target) return []
    return target.kind === 'vacant' && isAtWildcard(target, mayBeLast)
      ? expandWildcard(target, mayBeLast, search)
      : target
  })
}

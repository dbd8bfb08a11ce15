const MOST_NAMED = 5

/** “element 3” or “elements 1, 2, 3, 4, 5 and 11 more”, from indices that count from 0. */
export function nameElements(indices: number[]): string {
  const names = indices.slice(0, MOST_NAMED).map((index) => String(index + 1))
  if (indices.length > MOST_NAMED) names.push(`${(indices.length - MOST_NAMED).toLocaleString('en')} more`)
  const last = names.pop()
  return names.length === 0 ? `element ${last}` : `elements ${names.join(', ')} and ${last}`
}

const GREEK: Record<string, string> = {
  θ: ' theta ',
  ϑ: ' theta ',
  φ: ' phi ',
  ϕ: ' phi ',
  λ: ' lambda ',
  '°': ' deg ',
  º: ' deg ',
  μ: 'u',
  µ: 'u',
}
const LONGEST_NAME = 200

/** A column's name as lower-case words: `posX (µm)` gives pos, x, um. */
export function wordsOf(name: string): string[] {
  return name
    .slice(0, LONGEST_NAME)
    .replace(/dB/g, 'db')
    .replace(/([kMGT])Hz/g, '$1hz')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[θϑφϕλ°ºμµ]/g, (letter) => GREEK[letter])
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
}

/** Looks a word up among lists of synonyms, each written as one string. */
export function synonyms<Key extends string>(lists: Record<Key, string>): (word: string) => Key | undefined {
  const entries = Object.entries<string>(lists).flatMap(([key, words]) =>
    words.split(' ').map((word) => [word, key as Key] as const),
  )
  const keys = new Map(entries)
  return (word) => keys.get(word)
}

export const angleUnitOf = synonyms({ deg: 'deg degs degree degrees grad', rad: 'rad rads radian radians' })

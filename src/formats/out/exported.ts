/** A file's text, and anything that the user should know before using it. */
export interface Exported {
  text: string
  remark?: string
}

/** A user's text as one line of plain ASCII, for formats that old programs read line by line. */
export const plainLine = (text: string): string =>
  text
    .replaceAll('×', 'x')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^!-~]+/g, ' ')
    .trim()

import { create } from 'zustand'

const INFO_SHOWN_MS = 6000
const MOST_SHOWN = 4

export interface Message {
  id: number
  level: 'info' | 'error'
  text: string
}

export const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }))

let lastId = 0

export function dismiss(id: number): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((message) => message.id !== id) }))
}

/** Tells the user how something that they did turned out. An error stays until it is dismissed. */
export function notify(level: Message['level'], text: string): void {
  const id = ++lastId
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter((message) => message.text !== text), { id, level, text }].slice(-MOST_SHOWN),
  }))
  if (level === 'info') setTimeout(() => dismiss(id), INFO_SHOWN_MS)
}

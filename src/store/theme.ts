import { create } from 'zustand'

export type Theme = 'light' | 'dark'

const KEY = 'beamwright-theme'
const systemDark = matchMedia('(prefers-color-scheme: dark)')

function preferredTheme(): Theme {
  try {
    const chosen = localStorage.getItem(KEY)
    if (chosen === 'light' || chosen === 'dark') return chosen
  } catch {
    // With storage blocked, the system's choice stands.
  }
  return systemDark.matches ? 'dark' : 'light'
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }))

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme
  useTheme.setState({ theme })
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark'
  show(theme)
  try {
    localStorage.setItem(KEY, theme)
  } catch {
    // The choice then lasts until the page is closed.
  }
}

show(preferredTheme())
systemDark.addEventListener('change', () => show(preferredTheme()))

import type { Help } from '../../script/commands/table'

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

/** A command's help as plain DOM, since the editor's tooltips lie outside React. */
export function helpBox({ usage, summary, inputs }: Help): HTMLElement {
  const box = element('div', element('code', usage.replaceAll(',', ', ')), element('p', summary))
  const terms = inputs.flatMap(([name, meaning]) => [element('dt', name), element('dd', meaning)])
  if (terms.length > 0) box.append(element('dl', ...terms))
  box.className = 'script-help'
  return box
}

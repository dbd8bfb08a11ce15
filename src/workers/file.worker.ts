// Reads one file that the user has opened, and keeps it while they choose how to import it.
import { expose } from 'comlink'
import { OpenedFile } from '../formats/preview/openedFile'
import { checkFileSize } from '../formats/text'
import { reporting } from './reporting'

let opened: OpenedFile

type Method = 'preview' | 'rows' | 'design' | 'element'

const api: Pick<OpenedFile, Method> & typeof reporting & { open(file: File): Promise<void> } = {
  ...reporting,
  async open(file) {
    checkFileSize(file.size)
    opened = new OpenedFile(file.name, new Uint8Array(await file.arrayBuffer()))
  },
  preview: (choices) => opened.preview(choices),
  rows: (choices) => opened.rows(choices),
  design: (choices, setting) => opened.design(choices, setting),
  element: (choices, frequencyHz) => opened.element(choices, frequencyHz),
}

export type FileWorkerApi = typeof api

expose(api)

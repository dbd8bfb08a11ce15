import { InputError } from '../engine/errors'

export interface Place {
  file: string
  line: number
}

export const at = ({ file, line }: Place, message: string): string => `${file}, line ${line}: ${message}`

/** What stopped a script, and where. */
export class ScriptError extends InputError {
  readonly reason: string
  readonly place: Place

  constructor(reason: string, place: Place) {
    super(at(place, reason))
    this.reason = reason
    this.place = place
  }
}

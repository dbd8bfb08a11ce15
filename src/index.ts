export { InputError } from './engine/errors'

import { expose } from 'comlink'
import { createHelper } from './helper'

expose(createHelper())

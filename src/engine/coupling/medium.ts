import type { Wave } from '../conditions'
import { SPEED_OF_LIGHT } from '../units'

/** The impedance of free space over 4π, in ohms. */
export const ETA_OVER_4PI = 29.9792458

/** η/4π in a medium, which is taken to be a lossless dielectric, so that η is in proportion to the wave speed. */
export const mediumOhmsOver4Pi = ({ velocity }: Wave): number => (ETA_OVER_4PI * velocity) / SPEED_OF_LIGHT

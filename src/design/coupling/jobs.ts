import type { Design } from '../document'
import type { Report } from '../stages'
import { comparisonChart, matrixChart, smithChart } from './figures'
import { frequencySweep, scanSweep } from './sweeps'

export const couplingJobs = {
  couplingSmith: smithChart,
  couplingMatrix: (design: Design, _args: null, report: Report) => matrixChart(design, report),
  couplingComparison: comparisonChart,
  couplingScan: scanSweep,
  couplingBand: frequencySweep,
}

export const couplingJobs = {}

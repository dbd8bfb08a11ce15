export const beamJobs = {}

export const cutJobs = {}

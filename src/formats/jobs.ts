export const fileJobs = {}

export const nearFieldJobs = {}

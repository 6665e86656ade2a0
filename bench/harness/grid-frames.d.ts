export function openJobs(): Promise<number>;
export function scrollGrid(): Promise<number[]>;

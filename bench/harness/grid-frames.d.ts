export function scrollGrid(): Promise<number[]>;

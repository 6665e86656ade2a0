export function panAndZoom(): Promise<number[]>;

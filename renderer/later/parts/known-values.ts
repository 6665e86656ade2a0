/** Something whose real value the planner may enter. */
export interface Uncertain {
  key: string;
  /** One for each heading. */
  names: string[];
  planned: number;
  atWorst?: number;
}

/** Real values by key. What is absent turned out as planned. */
export type KnownValues = ReadonlyMap<string, number>;

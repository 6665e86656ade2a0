/** Jobs that run back to back on one machine from time 0. A solution is an order of the jobs. */
export interface TardinessModel {
  duration: Float64Array;
  due: Float64Array;
  weight: Float64Array;
}

export function costAt({ due, weight }: TardinessModel, job: number, end: number): number {
  return end > due[job] ? weight[job] * (end - due[job]) : 0;
}

export function costOf(model: TardinessModel, order: Int32Array): number {
  let end = 0;
  let cost = 0;
  for (const job of order) {
    end += model.duration[job];
    cost += costAt(model, job, end);
  }
  return cost;
}

import { sumOf } from '../../algorithms/arrays.ts';
import { listNames } from '../../plan/issue.ts';
import { type BookingModel, SIZE_TOLERANCE } from '../../recourse/booking/model.ts';

const amount = (value: number): number => Number(value.toFixed(3));

/** Reasons, found by adding up, why there is no booking. */
export function plainObstacles(model: BookingModel): string[] {
  const { options, optionsOfJob, jobIds, quota } = model;
  if (quota !== undefined) {
    const total = sumOf(options.map(({ size }) => size));
    if (total >= quota - SIZE_TOLERANCE) return [];
    return [`The quota is ${quota}, but all jobs together give only ${amount(total)}. Lower the quota or add jobs.`];
  }
  const homeless = jobIds.filter((_, job) => optionsOfJob[job].length === 0);
  if (homeless.length > 0) {
    return [
      `No machine can take ${listNames(homeless)}: none that may run it has both a cost for it and the capacity.`,
    ];
  }
  return overloadedGroups(model).slice(0, 1);
}

export function crowdedMachines({ machineIds, jobIds, capacity }: BookingModel): string {
  const limited = machineIds.filter((_, machine) => capacity[machine] < Infinity);
  return `Jobs ${listNames(jobIds)} cannot be shared out within the capacities of ${listNames(limited)}. Raise a capacity or allow more machines.`;
}

/** Looks at each job's set of machines, and at all machines: the jobs that are confined to a set must fit in it. */
function overloadedGroups({ options, optionsOfJob, jobIds, machineIds, capacity }: BookingModel): string[] {
  const machinesOfJob = optionsOfJob.map((own) => new Set(own.map((option) => options[option].machine)));
  const groups = new Map([...machinesOfJob, new Set(capacity.keys())].map((group) => [[...group].join(), group]));
  return [...groups.values()]
    .sort((one, other) => one.size - other.size)
    .flatMap((group) => {
      const confined = [...jobIds.keys()].filter((job) =>
        [...machinesOfJob[job]].every((machine) => group.has(machine)),
      );
      const load = sumOf(confined.map((job) => options[optionsOfJob[job][0]].size));
      const room = sumOf([...group].map((machine) => capacity[machine]));
      if (load <= room + SIZE_TOLERANCE * group.size) return [];
      const jobs = listNames(confined.map((job) => jobIds[job]));
      const machines = listNames([...group].map((machine) => machineIds[machine]));
      return [`Jobs ${jobs} load ${machines} with ${amount(load)}, but the capacity there is ${amount(room)}.`];
    });
}

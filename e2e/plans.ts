/** Small enough to be proved at once: one setter holds two machines up, and a second saves 30 minutes. */
export const TINY_PLAN = {
  format: 'shiftwright/1',
  name: 'Tiny',
  start: '2027-01-18T06:00',
  machines: [{ id: 'M1' }, { id: 'M2' }],
  servers: [{ id: 'Setter 1' }],
  jobs: [
    { id: 'A', setup: 30, duration: 60, due: 90 },
    { id: 'B', setup: 30, duration: 60, due: 90 },
  ],
};

/** Too large to be proved, so a run lasts until it is stopped. */
export function crowdedPlan() {
  const jobs = Array.from({ length: 90 }, (_, index) => ({
    id: `J${index}`,
    setup: 5 + ((index * 7) % 23),
    duration: 20 + ((index * 37) % 71),
    due: 100 + ((index * 53) % 600),
  }));
  return {
    ...TINY_PLAN,
    name: 'Crowded',
    machines: ['M1', 'M2', 'M3', 'M4'].map((id) => ({ id })),
    jobs,
    goal: { minimize: 'tardiness' },
  };
}

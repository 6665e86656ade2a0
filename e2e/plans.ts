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

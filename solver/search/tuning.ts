export const T: Record<string, number> = {
  fade: 0.1,
  soft: 1,
  setups: 0.5,
  hot: 0.05,
  cold: 0.03,
  q: 0.25,
  slack: 1.5,
  job: 0.1,
  queue: 0.04,
  log: 0,
  ...JSON.parse(process.env.T ?? '{}'),
};

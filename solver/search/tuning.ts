export const T: Record<string, number> = {
  fade: 0.1,
  soft: 1,
  setups: 2.5,
  hot: 0.05,
  cold: 0.03,
  q: 0.25,
  slack: 1.5,
  job: 0,
  queue: 0.04,
  log: 0, along: 0.8, win: 0.5, fl: 0.5, gain: 1, delay: 0.5, early: 0.1, push: 0.5, skip: 0.8,
  ...JSON.parse(process.env.T ?? '{}'),
};

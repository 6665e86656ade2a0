import type { Problem } from '../../../solver/plan/problem.ts';
import type { KeyFigures, ResourceLoad } from '../../../solver/schedule/reports/key-figures.ts';
import type { DateFormats } from '../../format/dates.ts';
import { formatCount, formatLength, formatNumber, formatPercent, formatSigned } from '../../format/numbers.ts';

export interface Tile {
  name: string;
  value: string;
  note: string;
  alarming?: boolean;
  /** Against the figures before a move. `better` is undefined where more is neither better nor worse. */
  change?: { text: string; better?: boolean };
}

function changeOf(
  difference: number,
  format: (value: number) => string,
  better: 'less' | 'more' | 'neither',
): Tile['change'] {
  if (format(Math.abs(difference)) === format(0)) return undefined;
  return {
    text: formatSigned(difference, format),
    better: better === 'neither' ? undefined : difference < 0 === (better === 'less'),
  };
}

/** From a hundred hours on, the minutes say nothing and would not fit. */
function formatTotal(minutes: number): string {
  return formatLength(minutes < 6000 ? minutes : Math.round(minutes / 60) * 60);
}

function busiest(loads: ResourceLoad[]): string {
  const top = loads.reduce((most, load) => (load.utilisation > most.utilisation ? load : most));
  return loads.length > 1 ? `up to ${formatPercent(top.utilisation)}, ${top.id}` : top.id;
}

/** The key figures that mean something for this plan, in a planner's words. */
export function figureTiles(problem: Problem, dates: DateFormats, figures: KeyFigures, before = figures): Tile[] {
  const length = (name: 'finish' | 'lateness' | 'changeoverTime' | 'serverWait'): Tile['change'] =>
    changeOf(figures[name] - before[name], formatLength, 'less');
  const share = (name: 'machineUtilisation' | 'serverUtilisation'): Tile['change'] =>
    changeOf((figures[name] ?? 0) - (before[name] ?? 0), formatPercent, 'neither');
  const { lateJobs, jobsWithDue, onTimeShare, serverUtilisation } = figures;
  const tiles: (Tile | false)[] = [
    {
      name: 'Finishes',
      value: dates.moment(figures.finish),
      note: formatCount(figures.jobs, 'job'),
      change: length('finish'),
    },
    onTimeShare !== undefined && {
      name: 'On time',
      // Rounded down, so that one late job in a thousand is not 100%.
      value: formatPercent(Math.floor(onTimeShare * 100 + 1e-9) / 100),
      note: lateJobs > 0 ? `${formatNumber(lateJobs)} of ${formatNumber(jobsWithDue)} late` : 'none late',
      alarming: lateJobs > 0,
      change: changeOf(before.lateJobs - lateJobs, (count) => formatCount(count, 'job'), 'more'),
    },
    onTimeShare !== undefined && {
      name: 'Lateness',
      value: lateJobs > 0 ? formatTotal(figures.lateness) : 'None',
      note: lateJobs > 0 ? `worst: ${formatTotal(figures.worstLateness)}` : 'all due times met',
      change: length('lateness'),
    },
    before.changeovers > 0 && {
      name: 'Changeover time',
      value: formatTotal(figures.changeoverTime),
      note: formatCount(figures.changeovers, 'changeover'),
      change: length('changeoverTime'),
    },
    serverUtilisation !== undefined && {
      name: 'Waiting for a server',
      value: formatTotal(figures.serverWait),
      note: 'of machine time',
      change: length('serverWait'),
    },
    problem.machines.length > 0 && {
      name: 'Machines busy',
      value: formatPercent(figures.machineUtilisation),
      note: busiest(figures.machines),
      change: share('machineUtilisation'),
    },
    serverUtilisation !== undefined && {
      name: 'Servers busy',
      value: formatPercent(serverUtilisation),
      note: busiest(figures.servers),
      change: share('serverUtilisation'),
    },
  ];
  return tiles.filter((tile) => tile !== false);
}

import { expect, test } from 'vitest';
import { Clock } from '../../solver/time/clock.ts';
import { scaleOf } from './ticks.ts';
import { fitWindow, panWindow, zoomWindow } from './window.ts';

function hoursOnAxis(start: string, timeZone: string) {
  const clock = new Clock(start, timeZone);
  return scaleOf(clock, { from: 0, to: 300 }, 300, (time) => clock.toLocal(time).slice(11)).ticks.map(
    ({ label }) => label,
  );
}

test('the axis repeats the hour that comes twice and skips the one that does not come', () => {
  expect(hoursOnAxis('2027-10-31T00:00', 'Europe/Prague')).toEqual([
    '00:00',
    '01:00',
    '02:00',
    '02:00',
    '03:00',
    '04:00',
  ]);
  expect(hoursOnAxis('2027-03-28T00:00', 'Europe/Prague')).toEqual([
    '00:00',
    '01:00',
    '03:00',
    '04:00',
    '05:00',
    '06:00',
  ]);
});

test('ticks fall on whole local hours, whatever the start and the zone', () => {
  expect(hoursOnAxis('2027-01-18T06:20', 'Asia/Kathmandu').slice(0, 3)).toEqual(['06:00', '07:00', '08:00']);
});

test('from minutes to years, ticks are neither crowded nor missing', () => {
  for (const clock of [new Clock('2027-01-18T06:00', 'America/Chicago'), new Clock()]) {
    for (let span = 10; span < 2e6; span *= 1.7) {
      const { ticks, bands } = scaleOf(clock, { from: 0, to: span }, 900, String);
      const gaps = ticks.slice(1).map(({ time }, index) => ((time - ticks[index].time) / span) * 900);
      expect(Math.min(...gaps)).toBeGreaterThan(40);
      expect(Math.max(...gaps)).toBeLessThan(330);
      expect(bands[0].from).toBeLessThanOrEqual(0);
      expect(bands.at(-1)!.to).toBeGreaterThanOrEqual(span);
    }
  }
});

test('zooming keeps the anchor in place, and panning cannot lose the schedule', () => {
  const extent = { from: 0, to: 1000 };
  expect(zoomWindow(extent, 4, 200, extent)).toEqual({ from: 150, to: 400 });
  expect(panWindow(fitWindow(extent), 1e6, extent).from).toBeLessThan(extent.to);
});

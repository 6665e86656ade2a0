import { Zone } from '../../solver/time/zone.ts';
import { clockOf, type Codec, type Frame, instantCodec, refuse } from '../grid/index.ts';
import { emptyPlan } from '../scenarios/empty-plan.ts';

const ZONES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];

/** A zone by its name, or by its city alone. */
export const zoneCodec: Codec<string> = {
  choices: ZONES,
  show: (zone) => zone,
  read(text) {
    const wanted = text.toLowerCase().replaceAll(' ', '_');
    const known = ZONES.find((zone) => `/${zone.toLowerCase()}`.endsWith(`/${wanted}`));
    return (
      known ??
      (Zone.exists(text) ? text : refuse(`“${text}” is not a time zone. Type a large city nearby, such as Prague.`))
    );
  },
};

/** A plan's start, which is always a date. Days such as "Mon" count from today. */
export function startCodec({ timeZone }: Frame): Codec<string> {
  const today = { start: emptyPlan().start, timeZone: timeZone && Zone.exists(timeZone) ? timeZone : 'UTC' };
  const { show, exact, read } = instantCodec(today);
  return { show, exact, read: (text) => clockOf(today)!.toLocal(clockOf(today)!.minutes(read(text))) };
}

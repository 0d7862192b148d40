import { IntervalMap, RangeSet } from '@sortkit/tree';

type Hours = [start: number, end: number];
type Input = { events: [start: number, end: number, title: string][]; day: Hours; at: number };
type Result = { running: string[]; free: Hours[] };

export const input: Input = {
  events: [
    [9, 12, 'workshop'],
    [10, 11, 'call'],
    [13, 14, 'lunch'],
    [14, 15, 'review'],
  ],
  day: [8, 17],
  at: 10,
};

export function run({ events, day, at }: Input): Result {
  // The IntervalMap keeps every event, and the RangeSet merges them into periods of busy time.
  const calendar = new IntervalMap(events);
  const busy = new RangeSet(calendar);
  return {
    running: calendar.containing(at).map(([, , title]) => title),
    free: [...busy.gaps(...day)],
  };
}

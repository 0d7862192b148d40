import { RangeMap } from '@sortkit/tree';

type Request = [title: string, start: number, end: number];
type Input = { rooms: string[]; requests: Request[]; at: number };
type Result = { given: string[]; running: string[] };

export const input: Input = {
  rooms: ['hall', 'loft'],
  requests: [
    ['workshop', 9, 13],
    ['review', 10, 12],
    ['interview', 11, 14],
    ['lunch', 12, 14],
    ['talk', 13, 15],
  ],
  at: 12,
};

export function run({ rooms, requests, at }: Input): Result {
  const calendars = rooms.map(() => new RangeMap<number, { title: string }>());

  const given = requests.map(([title, start, end]) => {
    // A range excludes its end, so one booking may start when another ends.
    const free = calendars.findIndex((calendar) => !calendar.overlaps(start, end));
    if (free === -1) return 'refused';
    // Each booking is a new object, so it does not merge with the booking next to it.
    calendars[free].set(start, end, { title });
    return rooms[free];
  });

  return { given, running: calendars.flatMap((calendar) => calendar.get(at)?.title ?? []) };
}

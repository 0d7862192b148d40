import { IntervalMap } from '@sortkit/tree';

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
  const day = new IntervalMap<number, { title: string; room: string }>();

  const given = requests.map(([title, start, end]) => {
    // An interval leaves out its end, so one booking may start as another ends.
    const taken = day.overlapping(start, end).map(([, , { room }]) => room);
    const room = rooms.find((name) => !taken.includes(name));
    if (room) day.add(start, end, { title, room });
    return room ?? 'refused';
  });

  return { given, running: day.containing(at).map(([, , { title }]) => title) };
}

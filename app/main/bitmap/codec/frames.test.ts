import { expect, test } from 'vitest';
import { readFrames, writeFrame } from './frames';
import { Reservation } from '../codecClient/Reservation';

test.each([1, 3, 1000])('frames that come %i bytes at a time go into the reserved room', (step) => {
  const written = [];
  const stream = { write: (bytes) => written.push(bytes) };
  const body = { name: 'ü', none: new Uint8Array(), bytes: Uint8Array.of(1, 2, 3, 4, 5) };
  for (const id of [1, 2]) writeFrame(stream, { id }, body);
  const reservation = new Reservation(5);
  const [bodies, rooms] = [[], []];
  const { buffer, callback } = readFrames({
    deliver: (_, fields) => bodies.push(fields),
    provide: (_, length) => (rooms[rooms.length] = reservation.takeIfOf(length)),
  });
  for (let rest = Buffer.concat(written); rest.length > 0;) {
    const count = rest.copy(buffer(), 0, 0, step);
    rest = rest.subarray(count);
    callback(count, buffer());
  }
  expect(bodies).toEqual([body, body]);
  expect(rooms.filter(Boolean)).toHaveLength(1);
  expect(bodies[0].bytes).toBe(rooms[1]);
});

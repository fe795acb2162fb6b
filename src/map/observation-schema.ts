import { z } from 'zod';

const text = z.string();
const flag = z.boolean().optional();
const kind = <Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.object({ kind: z.literal(name), ...shape });

const room = z.object({
  id: text,
  name: text.nullable(),
  area: text.optional(),
  terrain: text.optional(),
  pin: z.object({ x: z.number(), y: z.number(), z: z.number() }).optional(),
  dark: flag,
  outdoors: flag,
  lit: flag,
  exits: z
    .array(z.object({ by: text, door: z.object({ id: text, state: z.enum(['open', 'closed', 'locked']) }).optional() }))
    .optional(),
  named: z.array(text).optional(),
});

/** Checks the observations that a sandbox sends. */
export const observations = z.array(
  z.discriminatedUnion('kind', [
    kind('room', { room }),
    kind('move', { from: text, by: text, to: text, words: text.optional(), journey: flag }),
    kind('contents', { room: text, things: z.array(text) }),
    kind('blocked', { from: text, by: text }),
    kind('rename', { room: text, name: text }),
    kind('merge', { room: text, into: text }),
    kind('forget', { room: text }),
  ]),
);

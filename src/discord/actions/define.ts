// An action is what a button, a menu or a text box does. Its id is its name and its arguments, joined by colons.
import { z } from 'zod';

type Shape = Record<string, z.ZodType<string | number | undefined, string>>;
type Values<Declared extends Shape> = { [Name in keyof Declared]: z.output<Declared[Name]> };

export interface Action<IdArgs, Input> {
  name: string;
  /** The component's `custom_id`. */
  id(...args: keyof IdArgs extends never ? [] : [IdArgs]): string;
  /** Undefined unless every argument is valid. `input` is the option that was picked, or the text that was typed. */
  parse(id: string, input: string | undefined): (IdArgs & Input) | undefined;
}

export type ArgsOf<Defined> = Defined extends Action<infer IdArgs, infer Input> ? IdArgs & Input : never;

export const token = z.string().regex(/^[^:]+$/);
/** It may hold colons, so in an id it must come last. */
export const anyText = z.string();
export const wholeNumber = z
  .string()
  .regex(/^-?\d{1,15}$/)
  .transform(Number);

/** Travels as an empty string when it is absent. */
export const optional = <Value>(schema: z.ZodType<Value, string>) =>
  z.union([z.literal('').transform(() => undefined), schema]);

export const actionNameOf = (id: string) => id.split(':')[0] ?? '';

/** `idArgs` are in the id, in this order. `input` names the one value that a menu or a text box sends. */
export function defineAction<IdArgs extends Shape = Record<never, never>, Input extends Shape = Record<never, never>>(
  name: string,
  idArgs?: IdArgs,
  input?: Input,
): Action<Values<IdArgs>, Values<Input>> {
  const names = Object.keys(idArgs ?? {});
  const schema = z.object({ ...idArgs, ...input });
  return {
    name,
    id: (...[args]) => [name, ...names.map((key) => args?.[key] ?? '')].join(':'),
    parse(id, value) {
      const parts = id.split(':').slice(1);
      if (parts.length < names.length || (names.length === 0 && parts.length > 0)) return undefined;
      const given = [
        ...names.map((key, index) => [key, index < names.length - 1 ? parts[index] : parts.slice(index).join(':')]),
        ...Object.keys(input ?? {}).map((key) => [key, value]),
      ];
      return schema.safeParse(Object.fromEntries(given)).data as (Values<IdArgs> & Values<Input>) | undefined;
    },
  };
}

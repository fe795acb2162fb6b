/** A story's objects as its memory holds them now. Objects are positive numbers, and 0 is none. */
export interface ObjectTree {
  objects(): readonly number[];
  /** 0 also for a number that is no object. */
  parent(object: number): number;
  /** Empty for a number that is no object. May be empty or meaningless, as in Inform 7. */
  name(object: number): string;
  /** Whether it has an attribute of Inform's library, such as `open`. Undefined if the story does not name that one. */
  has?(object: number, attribute: string): boolean | undefined;
  /** The values of the global variables, always in the same order. Empty if they cannot be found. */
  variables(): readonly number[];
}

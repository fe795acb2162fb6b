/** What assistance remembers of one game. Part of `GameNotes`, so plain JSON, and every field may be missing. */
export interface AssistNotes {
  /** The story's own error replies, with `*` for words that vary. Missing until they have been learned. */
  errors?: string[] | undefined;
  /** Everyone spoken to, the latest first. */
  people?: Person[] | undefined;
  /** The players are talking to the first of `people`. */
  talking?: boolean | undefined;
  /** Where things and people were last seen, the latest first. */
  sightings?: Sighting[] | undefined;
}

export interface Person {
  /** Words by which the story has understood them. */
  name: string;
  /** The newest first. */
  topics: Topic[];
}

export interface Topic {
  /** As the story printed it. */
  label: string;
  asked?: boolean;
}

export type Sighting = [name: string, room: string];

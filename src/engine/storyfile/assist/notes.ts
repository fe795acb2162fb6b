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
  /** The things that the players' commands named, the latest first. */
  named?: string[] | undefined;
  /** The names of the rooms lately visited, from the one that the players are in. */
  rooms?: string[] | undefined;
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
  /** A checksum of the answer, so that two words for one subject are one topic. */
  answer: number;
  asked?: boolean;
}

export type Sighting = [name: string, room: string];

export const withAssist = <Notes extends { assist?: AssistNotes | undefined }>(
  notes: Notes,
  changes: AssistNotes,
): Notes => ({ ...notes, assist: { ...notes.assist, ...changes } });

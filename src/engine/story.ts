/** Filled in by `formats/registry.ts`, which this file cannot import without a cycle. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be filled in from another file
export interface RegisteredFormats {}

export type StoryFormat = keyof RegisteredFormats;

/** A story's files as its author gave them, unpacked and identified but not yet run. */
export interface StorySource {
  format: StoryFormat;
  /** The key in `files` of the ink source, compiled ink, story file or Blorb. */
  main: string;
  /** By path inside the story's folder, with forward slashes. */
  files: Map<string, Uint8Array>;
}

export interface StoryInfo {
  title: string;
  author?: string;
  blurb?: string;
  /** One of the story's pictures. */
  cover?: string;
  /** As its `language` tag gives it. */
  language?: string;
}

/** A story ready to play. Ink is compiled by now, so that a later compiler cannot unsettle a game in progress. */
export interface Story {
  format: StoryFormat;
  info: StoryInfo;
  /** Compiled ink as UTF-8 JSON, or the story file as it came (a Blorb stays whole). */
  program: Uint8Array;
  /** By the name that tags and turns use. A Blorb's pictures stay in `program`. */
  pictures: Map<string, Uint8Array>;
}

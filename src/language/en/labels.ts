/** The words around a story's text. Every language has the same ones. */
export const LABELS = {
  // The status line and the journal
  score: (points: number) => `score ${points}`,
  /** The journal's heading for what someone says first. */
  greeting: 'hello',
};

export type Labels = typeof LABELS;

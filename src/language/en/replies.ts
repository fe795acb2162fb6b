/** Stock replies to loosely typed lines, in the form of the rest. */
export const LOOSE_REPLIES = {
  rewritten: '<i>([words])</i>',
  did_you_mean: 'Did you mean [list]?',
  not_followed: 'I didn’t follow that.',
  in_reach: 'You could try something with [list].',
  nothing_in_reach: 'Try “look”, “exits” or “hint”.',
  chatter: 'The story waits for your next move.',
  negation: 'Very well. You do nothing.',
  help_hint: '<b>Stuck?</b> Type hint.',
  waited_in_vain: "Time passes, but [thing] [doesn't] come. It is now [words].",
};

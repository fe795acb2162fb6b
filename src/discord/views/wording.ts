// Words that several views share.

export const NO_FILES = 'I need the Attach Files permission in this channel to send pictures and files.';

/** A player's line as others see it. */
export const lineLabel = (line: string) => line || '(an empty line)';

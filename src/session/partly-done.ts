/** A failure that came after something was stored. The message is for the player, and `cause` is for the log. */
export class PartlyDone extends Error {}

// Verbs that many stories lack, and the commoner verbs for them.
import { rules } from '../../patterns.js';

/** Unlike an idiom's commands, these are tried after the verb as it was typed. */
export const plainVerb = rules([
  // These are whole without what follows them.
  ['(?:wait|stay|remain)(?: right| put)? (?:in|by|near|at|on|under|behind|where|with|outside|inside) .+', 'wait'],
  ['(listen) for .+', '$1'],
  ['(?:shout|yell|scream|holler|cry|call)(?: out)? (?:for help|for some\\w+|into .+|as loud .+)', 'shout', 'yell'],
  ['(sing|dance|pray|sleep|whistle|lie down) (?:in|with|like|for|under|by) .+', '$1'],
  ['(?:shove|ram|barge|lean (?:on|against)) (.+)', 'push $1'],
  ['(?:rotate|swivel) (.+)', 'turn $1'],
  ['(?:consume|bite|chew) (.+)', '?eat $1'],
  ['(?:release|drop off) (.+)', 'drop $1'],
  ['(?:scale|ascend|shin up|shimmy up) (.+)', 'climb $1', 'go to $1'],
  ['(?:board|mount|ride) (.+)', 'enter $1'],
  ['(?:unwrap|uncover|unbar|unclasp|unbutton) (.+)', 'open $1'],
  ['(?:activate|start|enable) (.+)', 'turn on $1'],
  ['(?:deactivate|extinguish|disable|shut down) (.+)|(?:put|blow|snuff) (.+) out', 'turn off $1$2', 'extinguish $1$2'],
  ['(?:feel|poke|prod|handle) (.+)', 'touch $1'],
  ['(?:lick|sample) (.+)', 'taste $1'],
  [
    '(?:polish|wipe|scrub|clean|wash|dust|mop|sweep|buff)(?: off| down| up)? (.+?)(?: off| down| up| clean)?',
    'clean $1',
    'rub $1',
  ],
  ['(?:frisk|comb|scour) (.+)', 'search $1'],
  ['(?:detach|loosen|unfasten|unhook|unknot|free) (.+)', 'untie $1'],
  ['(?:rouse|awaken) (.+)', 'wake $1'],
  ['(?:doff|shed) (.+)', 'take off $1'],
  ['(?:insert|stow|deposit|load|feed) (.+) (?:in|into) (.+)', 'put $1 in $2'],
  ['(eat|drink|read|fill|clean|lock|tie|empty) (?:up|out) (.+)', '$1 $2'],
  ['(?:make a note of|(?:write|jot|note) down) (.+)|(?:write|jot|note) (.+) down', 'note $1$2'],
]);

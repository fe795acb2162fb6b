// One small world, which each language names in its own words.
import { vi } from 'vitest';
import { readProgram } from '../../src/engine/ink/runner/program.js';
import { InkRunner } from '../../src/engine/ink/runner/runner.js';
import { compileStory } from '../../src/engine/load.js';
import { plainText } from '../../src/engine/turn.js';
import { Play } from '../../src/engine/world/play.js';
import { readModel } from '../../src/engine/world/read/model.js';
import { freshState } from '../../src/engine/world/state/state.js';
import { storyFunctions } from '../../src/engine/world/turn/functions.js';
import { finishTurn, playOpening, respond } from '../../src/engine/world/turn/steps.js';

const inkFor = (code, names) => `
INCLUDE lanternfish.ink
# language: ${code}
# start: hall
# clock: 17:00
# verb: ${names.ring}

=== hall
# room: ${names.hall}
# exit: north garden
# exit: northwest garden, one way
# exit: east study through door
# exit: up attic
# exit: "${names.slide}" study
# scenery: ${names.window} = WINDOW
${names.garden}.
-> DONE
=== garden
# room: ${names.garden}
# is: outdoors
GARDEN
-> DONE
=== study
# room: ${names.study}
STUDY
-> DONE
=== attic
# room: ${names.attic}
ATTIC
-> DONE
${Object.entries({
  door: '# is: locked\n# key: key',
  key: '# in: hall',
  lamp: '# in: hall\n# is: switchable, light',
  box: '# in: hall\n# is: container, openable, fixed',
  coin: '# in: box',
  table: '# in: hall\n# is: supporter, fixed',
  chair: '# in: hall\n# is: enterable, fixed',
  red_ball: '# in: hall',
  blue_ball: '# in: hall',
  coat: '# in: hall\n# is: wearable',
  boots: '# in: hall\n# is: wearable, plural',
  apple: '# in: table\n# is: edible',
  bell: '# in: hall\n# is: fixed',
})
  .map(([id, tags]) => `=== ${id}\n# thing: ${names[id]}\n${tags}\n${id.toUpperCase()}\n-> DONE`)
  .join('\n')}
= before_${names.ring}
RUNG
-> DONE
=== man
# person: ${names.man}
# is: male
# in: hall
MAN
-> DONE
= about_${names.treasure}
TREASURE @${names.treasure}
-> DONE
= about_${names.bet}
BET
* [${names.yes}] ACCEPTED
* [${names.no}] DECLINED
- -> DONE
= after_give
THANKS
-> DONE
=== woman
# person: ${names.woman}
# is: female
# in: garden
WOMAN
-> DONE
`;

/** Returns a function that plays lines from the start, and tells what came of the last. */
export async function worldIn(code, names) {
  const files = new Map([['world.ink', new TextEncoder().encode(inkFor(code, names))]]);
  const story = await compileStory({ format: 'ink', main: 'world.ink', files });
  const program = readProgram(story.program);
  const { model, faults } = readModel(program);
  if (faults.length > 0) throw new Error(faults.map(({ message }) => message).join('\n'));
  let play;
  const runner = new InkRunner(
    program,
    storyFunctions(() => play),
  );
  function step(state, act) {
    play = new Play(story, model, runner, structuredClone(state));
    const say = vi.spyOn(play.out, 'say');
    runner.load(play.state.memory);
    act(play);
    const turn = finishTurn(story, play);
    const { world } = play;
    return {
      ...turn,
      state: play.state,
      text: plainText(turn.blocks),
      said: say.mock.calls.map(([name]) => name),
      placeOf: (id) => world.placeOf(world.thing(id)),
      is: (id, flag) => world.is(world.thing(id), flag),
    };
  }
  const opening = step(freshState(model, 1), playOpening);
  return (lines, assist = true) =>
    lines.reduce((last, line) => step(last.state, () => respond(play, { kind: 'line', line, assist })), opening);
}

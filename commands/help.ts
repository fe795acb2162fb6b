import { command } from '../src/discord/handlers/command.js';
import { section } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';

const SECTIONS = [
  '**Playing**\n/play starts a story, and /stories lists them. Press a button, or give a command with /do: `north`, `examine lamp`, `take all`, `go to kitchen`. You can also mention me with a command, or just type in our DMs.',
  '**Talking**\nIn our own stories, `talk to` someone, then type any word that they say in **bold**. Only its first five letters count. Everyone answers `name`, `handler` and `bye`.',
  '**Keeping track**\n/map shows where you have been, and /room mends it. /journal has goals and what people said. /recap catches you up, and /transcript is the whole game.',
  '**Second thoughts**\n/undo, /save, /restore and /restart work in every story. /stop parks a game, /sessions brings it back in any channel, and /scores lists finished ones.',
  '**With friends**\n/mode chooses who moves: anyone, a vote, a /rota, or one /driver. /settings sets the map’s style, and lets you play by starting a message with `>`.',
  '**Running a server**\n/library adds your own stories. /access keeps me to some channels, or blocks a player. /forget deletes what I have stored.',
];

export const help = command({
  name: 'help',
  description: 'How to play',
  isPrivate: true,
  skipsQueue: true,
  exemptFrom: 'all access rules',
  run: ({ reply }) => reply.ephemeral(postsOf(SECTIONS.map(section))),
});

// Everything that is stored, in record format 2. Optional fields may be added; any other change needs a migration.
import type { StoryFormat, StoryInfo } from '../engine/story.js';
import type { Block, Scene, Speech, Turn } from '../engine/turn.js';
import type { Observation } from '../map/observation.js';
import type { MapSetting } from '../map/styles.js';

/** Whose data it is: a server's id, `dm-` and a user's id, or `group-` and a group DM's. Nothing crosses between them. */
export type Scope = string;

/** Stands for a player within one scope. Games hold only this, so deleting the player's record unlinks them all. */
export type Alias = string;

export interface PlayerRecord {
  userId: string;
  name: string;
}

/** A list that grows without its owner growing: older entries sit in numbered pages that never change. */
export interface Log<Entry> {
  /** Runs of page numbers, first to last inclusive. */
  pages: [number, number][];
  tail: Entry[];
}

export interface LogEntries {
  atlas: Observation;
  speech: Speech;
  transcript: TranscriptEntry;
}

export type LogKind = keyof LogEntries;

export interface TranscriptEntry {
  /** Both absent for an opening. */
  by?: Alias;
  line?: string;
  text: string;
}

/** A game at one instant. Undo and saves are pointers to these. */
export interface GameSnapshot {
  /** The engine's state, in base64. */
  state: string;
  /** What led here. */
  line: string;
  blocks: Block[];
  speaker?: Turn['speaker'];
  scene: Scene;
  moves: number;
  atlas: Log<Observation>;
  speech: Log<Speech>;
}

/** A snapshot's number and its size in bytes. */
export type SnapshotRef = [id: number, bytes: number];

export interface Save {
  name: string;
  moment: SnapshotRef;
  /** The status line when it was made. */
  where: string;
}

export interface StoryRef {
  id: string;
  title: string;
  hash: string;
  /** Ink from the host's own disk, which may run outside the pool. */
  trusted: boolean;
  /** Only for age-restricted channels. */
  isAdult?: boolean;
}

export interface GameRecord {
  story: StoryRef;
  starter: Alias;
  /** Counts restarts, so that each run has its own line in the scores. */
  run: number;
  present: SnapshotRef;
  /** Oldest first. */
  history: SnapshotRef[];
  /** The snapshots in `history` that a correction of the map followed, rather than a move. */
  beforeCorrections?: number[];
  saves: Save[];
  /** Snapshots to delete, a batch at a time. */
  discarded: SnapshotRef[];
  /** The next unused number of each kind. */
  next: Record<LogKind | 'moment', number>;
  transcript: Log<TranscriptEntry>;
  /** Who has played in this run, and when last. */
  players: Record<Alias, number>;
  /** Who has played in any run, the latest last. Read it with `allPlayersOf`. */
  allPlayers?: Alias[];
  /** The ids of the latest Discord events and ballots played, so that none is played twice. */
  events: string[];
}

export type Move = { kind: 'line'; line: string } | { kind: 'undo' | 'restart' } | { kind: 'restore'; name: string };

/** A message of the newest turn that carries some of its furniture: the status line, the map and the controls. */
export interface FurnishedMessage {
  id: string;
  /** How much of it is story: characters of a plain message, or components of one that is laid out. */
  keep: number;
}

/** Enough to tidy a channel's newest turn after a restart. It holds no token, and nothing that anybody wrote. */
export interface NewestTurn {
  messages: FurnishedMessage[];
  /** It shows a key menu, or a page that one led to. */
  screen?: 'menu' | 'page';
}

export interface Ballot {
  id: string;
  closesAt: number;
  /** In the order proposed. `key` is equal for moves that mean the same. */
  proposals: { key: string; move: Move; by: Alias }[];
  /** The key of each voter's proposal. */
  votes: Record<Alias, string>;
  /** Only a ballot that an earlier release opened has a `token`. */
  tally?: { messageId: string; token?: string };
  /** The largest file that the turn may carry, or 0. */
  uploadBytes?: number;
  /** Only an interaction's token can post its result. */
  lacksBotUser?: boolean;
}

export type Mode =
  | { kind: 'free' }
  /** `alone` is the voter who had the last ballot to themselves. `hasVoted` is set once a ballot has closed. */
  | { kind: 'vote'; seconds: number; ballot?: Ballot; alone?: Alias; hasVoted?: boolean }
  /** The first in the rota is up, and has been `since` then. `missed` let their last turn pass. */
  | { kind: 'turns'; seconds: number; rota: Alias[]; since: number; missed: Alias[] }
  | { kind: 'driver'; seconds: number; driver: Alias; since: number };

export const CHAT_SETTINGS = ['off', 'on', 'all'] as const;

export interface ChannelSettings {
  map: MapSetting;
  chat: (typeof CHAT_SETTINGS)[number];
  theme: 'dark' | 'light';
  /** Whether lines that a story does not understand are rewritten. Absent is on. */
  assist?: 'on' | 'off';
  /** Whether each turn strips the one before of its status line, map and controls. Absent is on. */
  tidy?: 'on' | 'off';
}

export interface ChannelRecord {
  game?: string;
  /** For a thread, its parent channel. */
  parentId?: string;
  settings: ChannelSettings;
  mode: Mode;
  /** The channel has been told why its maps are not pictures. */
  toldOfNoFiles?: boolean;
}

export interface ParkedGame {
  id: string;
  storyId: string;
  title: string;
  where: string;
  moves: number;
  ended: boolean;
  starter: Alias;
  /** Who has played it. If absent, the game's own record says. */
  players?: Alias[];
  channelId: string;
  at: number;
}

export interface Score {
  game: string;
  run: number;
  title: string;
  score: number | null;
  moves: number;
  players: Alias[];
  at: number;
}

export interface UploadedStory {
  id: string;
  hash: string;
  format: StoryFormat;
  info: StoryInfo;
  bytes: number;
  isAdult?: boolean;
}

/** A game from the catalog or IFDB that has been downloaded. All servers share it. */
export interface DownloadedStory extends UploadedStory {
  /** Where it came from, and the file inside if that is a zip. */
  url: string;
  file?: string;
  /** When it was downloaded. */
  at: number;
}

/** What was learnt by reading a story on the host's disk. */
export interface StoryDescription {
  format: StoryFormat;
  info: StoryInfo;
}

export interface StoryRecord {
  format: StoryFormat;
  info: StoryInfo;
  parts: number;
}

export interface ServerRecord {
  /** If any, the only channels in which the bot plays. */
  channels: string[];
  blocked: string[];
  /** The bot has introduced itself. */
  welcomed?: boolean;
  /** Whether its members may find and start games on IFDB. Absent is on. */
  ifdb?: 'on' | 'off';
  /** When the bot was first found to be out of this server. */
  removedAt?: number;
  /** When its commands were last used while the bot's user was not a member, to within a day. */
  usedWithoutBotAt?: number;
}

export const newServer = (): ServerRecord => ({ channels: [], blocked: [] });

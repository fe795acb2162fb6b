import type {
  Alias,
  ChannelRecord,
  DownloadedStory,
  GameRecord,
  GameSnapshot,
  LogEntries,
  LogKind,
  NewestTurn,
  ParkedGame,
  PlayerRecord,
  Scope,
  Score,
  ServerRecord,
  StoryDescription,
  StoryRecord,
  UploadedStory,
} from './shapes.js';

declare const holds: unique symbol;

/** A key that knows what is stored under it. */
export type Key<Value> = string & { readonly [holds]?: Value };

const key = <Value>(...parts: (string | number)[]): Key<Value> => parts.join(':');

export const keys = {
  server: (scope: Scope) => key<ServerRecord>('server', scope, 'access'),
  /** All of a server's parked games in one record. `ParkedList` moves them into pages. */
  unsplitParked: (scope: Scope) => key<ParkedGame[]>('list', scope, 'parked'),
  parkedPageCount: (scope: Scope) => key<number>('list', scope, 'parked', 'pages'),
  parkedPage: (scope: Scope, page: number) => key<ParkedGame[]>('list', scope, 'parked', page),
  scores: (scope: Scope) => key<Score[]>('list', scope, 'scores'),
  uploads: (scope: Scope) => key<UploadedStory[]>('uploads', scope, 'stories'),
  channel: (scope: Scope, channelId: string) => key<ChannelRecord>('channel', scope, channelId),
  /** Marks a channel whose vote must be closed after a restart. */
  openVote: (scope: Scope, channelId: string) => key<true>('vote', scope, channelId),
  newestTurn: (scope: Scope, channelId: string) => key<NewestTurn>('newest', scope, channelId),
  game: (scope: Scope, game: string) => key<GameRecord>('game', scope, game),
  snapshot: (scope: Scope, game: string, id: number) => key<GameSnapshot>('part', scope, game, 'moment', id),
  page: <Kind extends LogKind>(scope: Scope, game: string, kind: Kind, page: number) =>
    key<LogEntries[Kind][]>('part', scope, game, kind, page),
  player: (scope: Scope, alias: Alias) => key<PlayerRecord>('player', scope, alias),
  alias: (userId: string, scope: Scope) => key<Alias>('alias', userId, scope),
  story: (hash: string) => key<StoryRecord>('story', hash),
  /** A piece of a packed story, in base64. */
  storyPart: (hash: string, part: number) => key<string>('story', hash, part),
  /** When a story was last wanted, so that collection spares one that is about to be pointed to. */
  storyWanted: (hash: string) => key<number>('wanted', hash),
  /** The hash of the story that a source compiled to, or that a download turned out to be. */
  prepared: (sourceHash: string) => key<string>('prepared', sourceHash),
  download: (name: string) => key<DownloadedStory>('download', name),
  /** For one STORIES_DIR, by each file's path, size and date. It can be made again from the files. */
  descriptions: (folderHash: string) => key<Record<string, StoryDescription>>('descriptions', folderHash),
};

/** The parts of a key after its kind. */
export const partsOf = (name: string): string[] => name.split(':').slice(1);

/** The kinds of key whose second part is a scope, in an order of deletion that leaves no pointer dangling. */
export const SCOPED_KINDS = [
  'vote',
  'channel',
  'newest',
  'list',
  'uploads',
  'game',
  'part',
  'player',
  'server',
] as const;

const MIRRORED_KINDS = new Set(['server', 'list', 'uploads', 'channel', 'game']);

export const SPARE = ':spare';

/** Records that point to others are written twice, so that damage to one copy loses nothing. */
export const isMirrored = (name: string): boolean => MIRRORED_KINDS.has(name.slice(0, name.indexOf(':')));

export const dmScope = (userId: string): Scope => `dm-${userId}`;

export const isDmScope = (scope: Scope): boolean => scope.startsWith('dm-');

/** For a group DM, or a DM between two people, where one of them has installed the commands. */
export const groupScope = (channelId: string): Scope => `group-${channelId}`;

export const isGroupScope = (scope: Scope): boolean => scope.startsWith('group-');

export const isServerScope = (scope: Scope): boolean => !isDmScope(scope) && !isGroupScope(scope);

/** Stories are shared by all processes, and any of them may delete the games of a DM or group, so none may cache those. */
export const isCacheable = (name: string): boolean => !/^(?:story|wanted|prepared|download):|:(?:dm|group)-/.test(name);

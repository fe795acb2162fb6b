import { randomUUID } from 'node:crypto';
import { WebSocketServer } from 'ws';
import { Intent, shardOf } from './protocol.js';
import { until } from './wait.js';

const Op = { Dispatch: 0, Heartbeat: 1, Identify: 2, Resume: 6, Reconnect: 7, Invalid: 9, Hello: 10, Ack: 11 };
const KNOWN_INTENTS = 2 ** 26 - 1;
const REPLAYABLE_EVENTS = 1000;

const send = (socket, op: number, d: unknown = null) => socket.send(JSON.stringify({ op, d, s: null, t: null }));

/** One shard's stream of events. It outlives its socket, so that the bot can resume it. */
class Session {
  readonly id = randomUUID();
  sequence = 0;
  heartbeats = 0;
  backlog: { sequence: number; frame: string }[] = [];

  constructor(
    public socket,
    readonly shard: number,
    readonly shards: number,
    readonly intents: number,
  ) {}

  serves(server) {
    return (server ? shardOf(server.id, this.shards) : 0) === this.shard;
  }

  emit(event: string, data: unknown) {
    const frame = JSON.stringify({ op: Op.Dispatch, t: event, s: ++this.sequence, d: data });
    this.backlog.push({ sequence: this.sequence, frame });
    if (this.backlog.length > 2 * REPLAYABLE_EVENTS) this.backlog = this.backlog.slice(-REPLAYABLE_EVENTS);
    this.socket?.send(frame);
  }
}

export class Gateway {
  /** Every login that was accepted, oldest first. */
  readonly identifies: { shard: number; shards: number; intents: number }[] = [];
  resumes = 0;
  loginsLeft = 1000;
  /** While true, each event is delivered twice. */
  duplicating = false;
  /** While set, each login is turned away with this close code. */
  refusing: number;
  private sessions: Session[] = [];
  private readonly sockets: WebSocketServer;

  constructor(
    private readonly discord,
    server,
  ) {
    this.sockets = new WebSocketServer({ server }).on('connection', (socket) => {
      socket.on('message', (frame) => this.receive(socket, JSON.parse(String(frame))));
      socket.on('close', (code) => this.detach(socket, code));
      socket.on('error', () => socket.terminate());
      send(socket, Op.Hello, { heartbeat_interval: 41_250 });
    });
  }

  get url() {
    return this.discord.origin.replace('http', 'ws');
  }

  get connected() {
    return this.sessions.filter((session) => session.socket);
  }

  /** Sends an event to the shard that serves `server` (shard 0 if none), provided that it asked for `intent`. */
  dispatch(server, event: string, intent: number, dataFor: (intents: number) => unknown) {
    if (server && !(server.available && (server.hasBot || event === 'INTERACTION_CREATE'))) return;
    for (const session of this.sessions) {
      if ((session.intents & intent) !== intent || !session.serves(server)) continue;
      const data = dataFor(session.intents);
      session.emit(event, data);
      if (this.duplicating) session.emit(event, data);
    }
  }

  /** Resolves once the bot has read every event sent so far, which it shows by answering a heartbeat request. */
  async delivered() {
    const asked = this.connected.map((session) => ({ session, before: session.heartbeats }));
    for (const { session } of asked) send(session.socket, Op.Heartbeat);
    await until(() => asked.every(({ session, before }) => !session.socket || session.heartbeats > before));
  }

  /** Ends every connection: by cutting it, by asking the bot to reconnect, or with a close code. */
  drop(how: 'cut' | 'reconnect' | number = 'cut', { resumable = true } = {}) {
    for (const session of this.connected) {
      const { socket } = session;
      session.socket = undefined;
      if (how === 'cut') socket.terminate();
      else if (how === 'reconnect') send(socket, Op.Reconnect);
      else socket.close(how);
    }
    if (!resumable) this.sessions = [];
  }

  close() {
    for (const socket of this.sockets.clients) socket.terminate();
    this.sockets.close();
  }

  private receive(socket, { op, d }) {
    if (op === Op.Identify) this.identify(socket, d);
    if (op === Op.Resume) this.resume(socket, d);
    if (op !== Op.Heartbeat) return;
    send(socket, Op.Ack);
    const session = this.sessions.find((candidate) => candidate.socket === socket);
    if (session) session.heartbeats++;
  }

  private loginFault(token: string, intents: number, shard: number, shards: number): [number, string] | undefined {
    const privileged =
      Intent.GuildMembers | Intent.GuildPresences | (this.discord.messageContent ? 0 : Intent.MessageContent);
    if (this.refusing) return [this.refusing, 'Refused'];
    if (token !== this.discord.token) return [4004, 'Authentication failed'];
    if (!(shard >= 0 && shard < shards)) return [4010, 'Invalid shard'];
    if (!Number.isInteger(intents) || intents & ~KNOWN_INTENTS) return [4013, 'Invalid intents'];
    return intents & privileged ? [4014, 'Disallowed intents'] : undefined;
  }

  private identify(socket, { token, intents, shard: [shard, shards] = [0, 1] }) {
    this.loginsLeft--;
    const fault = this.loginFault(token, intents, shard, shards);
    if (fault) {
      this.discord.rejections.push({ request: 'IDENTIFY', code: fault[0], reason: fault[1] });
      socket.close(...fault);
      return;
    }
    const session = new Session(socket, shard, shards, intents);
    this.sessions = [...this.sessions.filter((other) => other.socket || other.shard !== shard), session];
    const servers = this.discord.servers.filter((server) => server.hasBot && session.serves(server));
    const { id, flags } = this.discord.application();
    session.emit('READY', {
      v: 10,
      user: this.discord.botUser.payload,
      application: { id, flags },
      guilds: servers.map((server) => ({ id: server.id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: this.url,
      shard: [shard, shards],
    });
    if (intents & Intent.Guilds) for (const server of servers) session.emit('GUILD_CREATE', server.payload());
    this.identifies.push({ shard, shards, intents });
  }

  private resume(socket, { token, session_id, seq }) {
    const session = this.sessions.find((candidate) => candidate.id === session_id);
    if (token !== this.discord.token) return socket.close(4004, 'Authentication failed');
    if (!session || session.backlog[0].sequence > seq + 1) return send(socket, Op.Invalid, false);
    session.socket = socket;
    for (const { sequence, frame } of session.backlog) if (sequence > seq) socket.send(frame);
    session.emit('RESUMED', {});
    this.resumes++;
  }

  private detach(socket, code: number) {
    const session = this.sessions.find((candidate) => candidate.socket === socket);
    if (!session) return;
    session.socket = undefined;
    if (code === 1000 || code === 1001) this.sessions = this.sessions.filter((other) => other !== session);
  }
}

import { type Clock, systemClock } from '../../../src/clock.js';
import type { Message } from './message.js';
import { until, WAIT_LIMIT_MS } from './wait.js';

/** All that the bot has shown in answer to one action. It is live: later edits and follow-ups appear in it. */
export class Reply {
  readonly messages: Message[] = [];
  /** Whether the bot asked for more time before it answered. */
  deferred = false;
  modal;
  suggestions: { name: string; value: string | number }[];
  /** Milliseconds from the action to the first thing shown. */
  latency: number;
  /** Settles when the bot first shows something. A deferral shows nothing, and nor does a bare ellipsis. */
  readonly shown: Promise<Reply>;
  private readonly startedAt = performance.now();
  private readonly timers = [];
  private resolve;
  private reject;

  constructor(
    readonly channel,
    private readonly action: string,
  ) {
    this.shown = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    // A test may go on without awaiting it.
    this.shown.catch(() => {});
  }

  private get standing() {
    return this.messages.filter((message) => !message.deleted);
  }

  get text() {
    return this.standing.map((message) => message.text).join('\n');
  }

  /** The text without emphasis marks and escapes. */
  get plain() {
    return this.text.replace(/(```[\s\S]*?```)|\\([^\w\s]|_)|\*+|^-# |\u200b/gm, (_, code, mark) => code ?? mark ?? '');
  }

  get ephemeral() {
    return this.standing.length > 0 && this.standing.every((message) => message.ephemeral);
  }

  get embeds() {
    return this.standing.flatMap((message) => message.embeds);
  }

  get buttons() {
    return this.standing.flatMap((message) => message.buttons);
  }

  get labels(): string[] {
    return this.buttons.map((button) => button.label);
  }

  get selects() {
    return this.standing.flatMap((message) => message.selects);
  }

  get files() {
    return this.standing.flatMap((message) => message.files);
  }

  get pings() {
    return this.messages.flatMap((message) => message.pings);
  }

  /** Waits for follow-ups and edits, until the reply passes `check`. */
  async until(check: (reply: Reply) => unknown) {
    await until(
      () => check(this),
      () => `${check} after ${this.action}. The reply reads:\n${this.text}`,
    );
    return this;
  }

  show(message?: Message) {
    if (message && !this.messages.includes(message)) this.messages.push(message);
    if (message?.content === '…') return;
    this.latency ??= performance.now() - this.startedAt;
    this.stopWaiting();
  }

  /** Settles `shown` with whatever there is, even nothing, and excuses the bot from answering. */
  stopWaiting() {
    this.cancelTimers();
    this.resolve(this);
  }

  /** Fails `shown` unless something is shown in time. Replaces any earlier time limit. */
  expectWithin(ms: number, onMiss = () => {}, clock: Clock = systemClock) {
    this.cancelTimers();
    const failAfter = (timer: Clock, limit: number) =>
      timer.after(limit, () => {
        this.cancelTimers();
        onMiss();
        this.reject(new Error(`No answer to ${this.action} within ${limit} ms.${this.channel.discord.diagnosis()}`));
      });
    this.timers.push(failAfter(clock, ms));
    // A test's clock may never move.
    if (clock !== systemClock) this.timers.push(failAfter(systemClock, WAIT_LIMIT_MS));
  }

  private cancelTimers() {
    for (const cancel of this.timers.splice(0)) cancel();
  }
}

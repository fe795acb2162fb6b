import { createRequire, syncBuiltinESMExports } from 'node:module';
import { Readable, Writable } from 'node:stream';

/** Every way to a socket starts in one of these: HTTP and HTTP/2 are built on them. */
const NETWORK_MODULES = ['net', 'tls', '_tls_wrap', 'dgram', 'dns', 'dns/promises'];

/** What else Node's permission model leaves open. A signal, for one, could start the bot's debugger. */
const SINGLE_FUNCTIONS = {
  process: ['kill', '_kill', '_debugProcess', 'binding', '_linkedBinding', 'dlopen', 'execve', 'setuid', 'setgid'],
  os: ['setPriority', 'networkInterfaces', 'userInfo'],
  v8: ['setFlagsFromString', 'setHeapSnapshotNearHeapLimit'],
  module: ['register', 'registerHooks', 'enableCompileCache'],
  trace_events: ['createTracing'],
  tty: ['ReadStream', 'WriteStream'],
};

const NETWORK_GLOBALS = ['fetch', 'WebSocket', 'EventSource'];

function refuse(): never {
  throw new Error('Stories may not do that.');
}

/** Takes from this process, for good, what no engine needs. */
export function lockDown(): void {
  const require = createRequire(import.meta.url);
  for (const name of Object.keys(process.env)) delete process.env[name];
  silence();
  // All are loaded before any is touched, since they build on each other.
  const network: object[] = NETWORK_MODULES.map((name) => require(`node:${name}`));
  for (const exports of network) disable(exports);
  for (const [name, functions] of Object.entries(SINGLE_FUNCTIONS)) {
    const exports = require(`node:${name}`);
    for (const key of functions) if (key in exports) exports[key] = refuse;
  }
  for (const name of NETWORK_GLOBALS) Reflect.deleteProperty(globalThis, name);
  syncBuiltinESMExports();
}

/** The real streams are sockets, whose handles could open others. */
function silence(): void {
  const sink = () => new Writable({ write: (_chunk, _encoding, done) => done() });
  const streams = { stdin: Readable.from([]), stdout: sink(), stderr: sink() };
  for (const [name, value] of Object.entries(streams)) Object.defineProperty(process, name, { value });
}

/** Replaces every function of a module, and every method of its classes, which Node's own code still holds. */
function disable(owner: object): void {
  for (const [key, { value, writable }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value !== 'function' || !writable) continue;
    Reflect.set(owner, key, refuse);
    if (value.prototype && value !== refuse && key !== 'constructor') disable(value.prototype);
  }
}

import { now } from './clock';

/** Something that keeps the event loop alive while it is open, such as a timer or a server. */
export interface Resource {
  /** As in "left a timer open". */
  readonly name: string;
  /** `due`: by itself, at `dueAt()`. `repeats`: fires again and again. `unknown`: perhaps by itself. */
  readonly ends: 'due' | 'repeats' | 'unknown' | 'never';
  isOpen(): boolean;
  /** For a timer: when it first fires, on the clock of `now`. */
  dueAt(): number;
}

type Kind = Pick<Resource, 'name' | 'ends'>;

const TIMER: Kind = { name: 'a timer', ends: 'due' };
const INTERVAL: Kind = { name: 'an interval', ends: 'repeats' };

/** By the types of `node:async_hooks`. */
const KINDS: ReadonlyMap<string, Kind> = new Map([
  ['Timeout', TIMER],
  ['TCPWRAP', { name: 'a socket', ends: 'unknown' }],
  ['UDPWRAP', { name: 'a UDP socket', ends: 'unknown' }],
  ['PROCESSWRAP', { name: 'a child process', ends: 'unknown' }],
  ['WORKER', { name: 'a worker thread', ends: 'unknown' }],
  ['TCPSERVERWRAP', { name: 'a server', ends: 'never' }],
  ['PIPESERVERWRAP', { name: 'a server', ends: 'never' }],
  ['FSEVENTWRAP', { name: 'a file watcher', ends: 'never' }],
  ['STATWATCHER', { name: 'a file watcher', ends: 'never' }],
]);

/** What is read of Node's timers and handles. A closed handle has no ref, but a timer keeps its own. */
interface Handle {
  hasRef?(): boolean | undefined;
  _destroyed?: boolean;
  _repeat?: number | null;
  _idleTimeout?: number;
}

class NodeResource implements Resource {
  readonly name: string;
  readonly ends: Resource['ends'];
  private readonly opened = now();

  constructor(
    kind: Kind,
    private readonly handle: Handle,
  ) {
    const { name, ends } = handle._repeat ? INTERVAL : kind;
    this.name = name;
    this.ends = ends;
  }

  isOpen(): boolean {
    return !this.handle._destroyed && this.handle.hasRef?.() === true;
  }

  dueAt(): number {
    return this.opened + (this.handle._idleTimeout ?? 0);
  }
}

/**
 * Calls `onOpen` for each new resource, in the async context of the code that opens it. Returns the
 * function that stops that. Outside Node, it does nothing.
 */
export function watchResources(onOpen: (resource: Resource) => void): () => void {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return () => {};
  const callbacks = {
    init(_id: number, type: string, _trigger: number, handle: object): void {
      const kind = type === 'PROMISE' ? undefined : KINDS.get(type);
      if (kind) onOpen(new NodeResource(kind, handle));
    },
    trackPromises: false,
  };
  const hook = hooks.createHook(callbacks);
  // Before `trackPromises`, Node had the same switch under a symbol. Without it, all promises are slower.
  for (const key of Object.getOwnPropertySymbols(hook)) {
    if (key.description === 'kNoPromiseHook') Reflect.set(hook, key, true);
  }
  hook.enable();
  return () => void hook.disable();
}

/** Whether a short operation is under way, such as reading a file or looking up a name. */
export function hasPendingRequests(): boolean {
  const kinds = globalThis.process?.getActiveResourcesInfo?.() ?? [];
  return kinds.some(kind => /Req|ConnectWrap|Immediate/.test(kind));
}

/** How many message ports keep the event loop alive. */
export function countOpenPorts(): number {
  const kinds = globalThis.process?.getActiveResourcesInfo?.() ?? [];
  return kinds.filter(kind => kind === 'MessagePort').length;
}

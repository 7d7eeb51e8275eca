import { setImmediate } from 'node:timers/promises';
import type { ModulesOptions } from '@gunner/loader';
import { BuiltIns, hasPackageDispatcher } from './built-ins';
import { ProcessState } from './process-state';
import { Subscriptions } from './subscriptions';
import { Timers } from './timers';

/** What would get in the next file's way if it stayed open, as a server on a fixed port does. */
const BLOCKING_HANDLE = /^(?:TCPServerWrap|UDPWrap|ProcessWrap)$/;

const MEGABYTE = 2 ** 20;
/** A process is replaced when its heap has grown by this much since the end of its first file. */
const ALLOWED_GROWTH = 512 * MEGABYTE;

const activeResources = process.getActiveResourcesInfo.bind(process);
const blockingHandles = (): number =>
  activeResources().filter(kind => BLOCKING_HANDLE.test(kind)).length;

/** A process that runs one test file after another, and is put back in between. */
export class SharedProcess {
  private readonly timers = new Timers();
  private readonly subscriptions = new Subscriptions();
  private readonly builtIns = new BuiltIns();
  private readonly state = new ProcessState();
  private readonly handles = blockingHandles();
  /** Not imported, since every run would then pay for loading it. */
  private readonly heapStatistics = process.getBuiltinModule('node:v8').getHeapStatistics;
  private heapLimit: number | undefined;

  /** Lets the loader show us each built-in module before a test can change it. */
  readonly observer: ModulesOptions['observer'] = {
    builtIn: exports => this.builtIns.watchModule(exports),
  };

  /**
   * Undoes what a file did. Resolves to whether the process is as good as new. A package's dispatcher
   * counts against that only if `isStrict`: jsdom brings one, and each file would then cost a process.
   */
  async reset(isStrict: boolean): Promise<boolean> {
    const isWhole = this.builtIns.restore() && !(isStrict && hasPackageDispatcher());
    this.timers.clear();
    this.state.restore();
    // A handle that was closed in the last hook is listed until the event loop has turned.
    for (let turn = 0; turn < 2 && blockingHandles() > this.handles; turn++) await setImmediate();
    const isQuiet = blockingHandles() <= this.handles && !this.subscriptions.anyLeft;
    return isWhole && isQuiet && !this.hasGrown();
  }

  private hasGrown(): boolean {
    const { used_heap_size, external_memory, heap_size_limit } = this.heapStatistics();
    const used = used_heap_size + external_memory;
    this.heapLimit ??= Math.min(used + ALLOWED_GROWTH, heap_size_limit * 0.7);
    return used > this.heapLimit;
  }
}

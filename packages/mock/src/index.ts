export type { ClockOptions } from './api/clock';
export { mock } from './api/mock';
export type { MockFunction } from './api/types';
export { installClock } from './clock/install';
export {
  type Clock,
  FAKEABLE,
  type Fakeable,
  type InstalledClock,
  type InstallOptions,
} from './clock/types';
export { replaceProperty, type Undo } from './spies/property';
export type { SpyRules } from './spies/rules';
export { type Callable, createSpy, type Spy, type SpyOptions } from './spies/spy';
export { type Access, findSpyTarget, type SpyTarget } from './spies/spy-on';

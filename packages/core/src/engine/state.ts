import type { HookDefinition } from '../define/hook';
import type { State } from '../events/payloads';

export function freshState(start: Record<string, unknown> = {}): State {
  return { '@start': start, '@every': {}, '@this': {} };
}

export function store(state: State, { kind, label, test }: HookDefinition, value: unknown): void {
  if (label === undefined) return;
  const perTest = test === undefined ? '@every' : '@this';
  const level = state[kind === 'start' || kind === 'end' ? '@start' : perTest];
  if (label !== '__proto__') level[label] = value;
  else
    Object.defineProperty(level, label, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

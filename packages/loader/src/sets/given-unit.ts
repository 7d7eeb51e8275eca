import type { Factory, Interop } from '../contract/options';
import { type Steps, settled } from '../evaluate/steps';
import { type Views, viewsOfGiven } from '../evaluate/views';
import { Unit } from './unit';

/** A module that the loader does not evaluate itself: a built-in, a provided one, or one that Node loads. */
export class GivenUnit extends Unit {
  readonly #give: Factory;
  /** Whether it serves both formats as it is, and is not CommonJS to which interop applies. */
  readonly #isDual: boolean;
  #exports: unknown;

  constructor(id: string, give: Factory, { isDual = false } = {}) {
    super(id);
    this.#give = give;
    this.#isDual = isDual;
  }

  get exports(): unknown {
    return this.#exports;
  }

  protected *steps(): Steps {
    this.#exports = yield* settled(this.#give());
  }

  override views(interop: Interop): Views {
    if (this.#isDual) return viewsOfGiven(this.exports);
    // Vitest leaves built-in modules to Node, whose named imports do not follow a spy.
    return super.views(interop === 'vite' && this.id.startsWith('node:') ? 'node' : interop);
  }
}

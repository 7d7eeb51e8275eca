import type { Values } from '../config/section';

/** What the flags in a package's `test` script tell Vitest. */
export interface ScriptFlags {
  readonly config?: string | undefined;
  /** Settings that win over those under `test`. */
  readonly test: Values;
  /** Arguments that Gunner does not follow. */
  readonly others: readonly string[];
}

const WITH_VALUE = /^(?:-c|--config|--environment|--dir|--mode|--testTimeout|--hookTimeout)$/;
const WITHOUT_EFFECT =
  /^(?:run|watch|dev|-w|--(?:run|watch|no-watch|ui|silent|color|no-color)(?:=.*)?)$/;

/** Reads the call of `vitest` in a script. Many projects give it a flag in place of a configuration. */
export function scriptFlags(script: string): ScriptFlags {
  const call = /(?:^|[\s;&|])vitest\s+([^;&|]*)/.exec(script)?.[1] ?? '';
  const words = (call.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map(word =>
    word.replace(/["']/g, ''),
  );
  const test: Values = {};
  const others: string[] = [];
  let config: string | undefined;
  for (let word = words.shift(); word; word = words.shift()) {
    const [flag = word, attached] = word.split(/=(.*)/s);
    if (WITH_VALUE.test(flag)) {
      const value = attached ?? words.shift();
      if (flag === '-c' || flag === '--config') config = value;
      else test[flag.slice(2)] = flag.endsWith('Timeout') ? Number(value) : value;
    } else if (word === '--globals' || word === '--passWithNoTests') test[word.slice(2)] = true;
    else if (word === '--dom') test.environment = 'happy-dom';
    else if (!WITHOUT_EFFECT.test(word)) others.push(word);
  }
  return { config, test, others };
}

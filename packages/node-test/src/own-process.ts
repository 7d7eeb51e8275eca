import { setVariables } from '@gunner/front-end';

/**
 * Gives the process the arguments and variables that Node gives a test file's own, by which a file
 * tells that it is the main one and that it is under test. Gives the function that puts them back.
 */
export function imitateOwnProcess(path: string, env: Readonly<Record<string, string>>): () => void {
  const { argv } = process;
  const args = argv.splice(1, argv.length, path);
  const restoreVariables = setVariables({
    ...env,
    NODE_TEST_CONTEXT: 'child-v8',
    NODE_TEST_WORKER_ID: process.env.GUNNER_WORKER_ID ?? '1',
  });
  return () => {
    argv.splice(1, argv.length, ...args);
    restoreVariables();
  };
}

import * as api from './index.js';

const { nextFile, ...globals } = api;

/** The same API as a plug-in of the `gunner` command, which finds the files and reports on them. */
export default {
  name: 'describe-it',
  load(file) {
    nextFile();
    file.defineGlobals(globals);
    file.provide('describe-it', () => globals);
    return file.load();
  },
};

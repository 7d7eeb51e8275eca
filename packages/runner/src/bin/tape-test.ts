import { Test } from '@gunner/tape';

// Stands in for `tape/lib/test`, whose prototype suites and plugins extend.
module.exports = Test;

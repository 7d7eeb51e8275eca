import { Test } from '@gunner/tape';

export = Test;

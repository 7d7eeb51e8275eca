import fs from 'node:fs';

/** Taken before any test runs, since modules also load while tests have stubs in their place. */
export const { existsSync, readFileSync } = fs;

import { child } from './child.js';

export const parent = () => child;

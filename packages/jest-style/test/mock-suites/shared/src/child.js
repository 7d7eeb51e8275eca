import { parent } from './parent.js';

export const child = () => parent();

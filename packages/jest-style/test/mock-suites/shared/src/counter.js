let count = 0;
export const next = () => ++count;
export class Overflow extends Error {}
export const overflow = () => new Overflow();

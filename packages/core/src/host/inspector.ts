/** Whether a debugger can attach to this process, and so pause it for any length of time. */
export function isInspected(): boolean {
  const { process } = globalThis;
  if (!process?.features?.inspector) return false;
  return process.getBuiltinModule?.('node:inspector').url() !== undefined;
}

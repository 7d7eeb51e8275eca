/** The error for a Node that Gunner does not run on. The command knows it by its code. */
export function unsupportedNodeError(versions: Partial<NodeJS.ProcessVersions>): Error | undefined {
  // Bun and Deno claim some version of Node, which says little about what they have.
  if (!versions.node || versions.bun || versions.deno) return undefined;
  const [major = 0, minor = 0] = versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 3) || (major === 20 && minor >= 19)) return undefined;
  const message = `Gunner does not run on Node ${versions.node}. Use Node 20.19 or a later 20.x, or Node 22.3 or later.`;
  return Object.assign(new Error(message), { code: 'UNSUPPORTED_NODE' });
}

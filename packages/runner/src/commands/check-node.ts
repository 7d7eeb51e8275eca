// The command imports this first. Core refuses to load on a Node that it does not support, and
// here that becomes a line and exit code 2, before any other module can fail in a stranger way.
try {
  require('@gunner/core');
} catch (thrown) {
  if (!(thrown instanceof Error && 'code' in thrown && thrown.code === 'UNSUPPORTED_NODE'))
    throw thrown;
  console.error(`gunner: ${thrown.message}`);
  process.exit(2);
}

/** Sets an environment variable that has no value yet. Returns the undo. */
export function defaultVariable(name: string, value: string): () => void {
  if (process.env[name] !== undefined) return () => {};
  process.env[name] = value;
  return () => {
    if (process.env[name] === value) delete process.env[name];
  };
}

/** Runs the project's own code with `NODE_ENV` as Jest sets it. Other runners' files never see that. */
export async function withTestVariables<Result>(work: () => Promise<Result>): Promise<Result> {
  const undo = defaultVariable('NODE_ENV', 'test');
  try {
    return await work();
  } finally {
    undo();
  }
}

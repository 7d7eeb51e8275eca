/** Node reads these as it starts, so setting them later does nothing. */
const READ_AT_START =
  /^(?:NODE_(?:OPTIONS|PATH|DEBUG|NO_WARNINGS|EXTRA_CA_CERTS|ICU_DATA|V8_COVERAGE|PENDING_DEPRECATION|PRESERVE_SYMLINKS)|UV_\w+|LANG|LC_\w+)=/;

/** Whether an assignment such as `NODE_ENV=test` needs no shell, and works in a process that has started. */
export function isSettable(assignment: string): boolean {
  return !READ_AT_START.test(assignment) && !/[$`~]/.test(assignment);
}

/** The settable ones among a command's assignments, by name. */
export function settableIn(assignments: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.filter(isSettable).map(assignment => assignment.split(/=(.*)/s, 2)),
  );
}

/** Sets environment variables, and gives the function that puts them back. */
export function setVariables(variables: Readonly<Record<string, string>>): () => void {
  const before = Object.keys(variables).map(name => [name, process.env[name]] as const);
  Object.assign(process.env, variables);
  return () => {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
}

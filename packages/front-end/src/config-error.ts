/** Wrong usage or configuration. The command prints the message alone, and exits with 2. */
export class ConfigError extends Error {
  /** The command knows the error by this, so it may come from any copy of this package. */
  readonly code = 'GUNNER_CONFIG';
}

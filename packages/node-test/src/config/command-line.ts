/** The arguments of a `node --test` command. */
export interface CommandLine {
  /** Without their dashes, in their order. A flag without a value has undefined. */
  readonly flags: readonly (readonly [name: string, value: string | undefined])[];
  /** One that starts with `!` leaves files out. */
  readonly patterns: readonly string[];
}

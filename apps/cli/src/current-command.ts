interface CommandState {
  /** The warnings that have been printed so far. */
  warnings: Set<string>;
  /** Whether worker threads are left running for the next command. */
  keepThreads: boolean;
}

/** The state of the command that is running. `runCommand` resets it. */
export const current: CommandState = { warnings: new Set(), keepThreads: false };

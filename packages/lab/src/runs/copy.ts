import { lockRun } from "./lock.ts";
import { Draft, placeFor, unwritable } from "./new-file.ts";
import { RunReader, withRun } from "./reader.ts";

/** Nothing is writing the copy of a live run. */
const STOPPED = `UPDATE run SET value = json_set(value, '$.status', 'interrupted')
  WHERE key = 'state' AND value ->> '$.status' = 'running'`;

/** Copies a run as it stands at one moment, its log included, into one new file. Returns its generations. */
export async function copyRun(path: string, to: string): Promise<number> {
  const run = new RunReader(path);
  let unlock: (() => void) | undefined;
  let draft: Draft | undefined;
  try {
    // The rows of a live run are ahead of the state that was read, and its writer has checked it.
    if (run.summary().status !== "running") run.checkSoundness();
    const real = placeFor(to);
    unlock = lockRun(real, to);
    draft = new Draft(to, real);
    await run.backUp(draft.path);
    draft.publish((database) => database.exec(STOPPED));
  } catch (error) {
    throw unwritable(to, error);
  } finally {
    draft?.discard();
    unlock?.();
    run.close();
  }
  return withRun(to, ({ length }) => length);
}

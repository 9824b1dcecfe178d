import { lockRun } from "./lock.ts";
import { prepareRunPath, TemporaryRunFile, unwritable } from "./new-file.ts";
import { RunReader, withRun } from "./reader.ts";

/** Marks the copy of a running run as interrupted, since no process is writing the copy. */
const STOPPED = `UPDATE run SET value = json_set(value, '$.status', 'interrupted')
  WHERE key = 'state' AND value ->> '$.status' = 'running'`;

/** Copies a snapshot of a run, with its write-ahead log, into one new file. Returns its number of generations. */
export async function copyRun(path: string, to: string): Promise<number> {
  const run = new RunReader(path);
  let unlock: (() => void) | undefined;
  let temporary: TemporaryRunFile | undefined;
  try {
    // A running run would fail the check, since its rows are ahead of the state that was read. Its writer has checked
    // it.
    if (run.summary().status !== "running") run.checkSoundness();
    const real = prepareRunPath(to);
    unlock = lockRun(real, to);
    temporary = new TemporaryRunFile(to, real);
    await run.backUp(temporary.path);
    temporary.publish((database) => database.exec(STOPPED));
  } catch (error) {
    throw unwritable(to, error);
  } finally {
    temporary?.discard();
    unlock?.();
    run.close();
  }
  return withRun(to, ({ length }) => length);
}

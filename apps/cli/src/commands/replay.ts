import { InputError } from "@flockwork/lab";
import { type VerifyFlags, verify } from "../verify.ts";

export default async function replay(
  path: string,
  flags: VerifyFlags & { verify?: boolean },
): Promise<void> {
  if (!flags.verify) throw new InputError("Add --verify to check the run's matches.");
  await verify(path, flags);
}

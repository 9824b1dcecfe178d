// NumPy's .npy format: https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html

import { count } from "@flockwork/analysis";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { NoteListener, Series, TrackFile } from "./track-file.ts";

export const NPY_MAGIC = "\x93NUMPY";

const READERS: Record<string, (view: DataView, at: number, little: boolean) => number> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
};

/** The header is Python source. It is only searched for its three fields, and never run. */
export function readNpy(path: string, bytes: Buffer, tell: NoteListener): TrackFile {
  const refuse = (why: string): never => {
    throw new InputError(`${path} ${why}`);
  };
  if (bytes.length < 16) refuse("is cut short: it ends within its header.");
  const start = bytes[6] === 1 ? 10 + bytes.readUInt16LE(8) : 12 + bytes.readUInt32LE(8);
  const header = bytes.toString("latin1", 8, Math.min(start, 10_000));
  const [, order, type] = /['"]descr['"]:\s*['"]([<>|=]?)(\w+)['"]/.exec(header) ?? [];
  if (type?.startsWith("O"))
    refuse(
      "holds pickled Python objects. Flockwork never loads a pickle, since that can run any code. If you trust the file, save its plain array from Python. For idtracker.ai's that is: np.save('plain.npy', np.load(FILE, allow_pickle=True).item()['trajectories'])",
    );
  if (!Object.hasOwn(READERS, type ?? ""))
    refuse(
      `holds ${type ? `values of type ${quoted(type)}` : "no plain array"}. Save it as an array of float64.`,
    );
  const shape = (/['"]shape['"]:\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g) ?? []).map(Number);
  const [frames, animals, axes] = shape.length === 2 ? [shape[0], 1, shape[1]] : shape;
  if (shape.length > 3 || !(axes === 2 || axes === 3))
    refuse(
      `has the shape (${shape.join(", ")}), but frames × animals × 2 or 3 coordinates is needed.`,
    );
  if (frames * animals === 0) refuse("is an empty array.");
  if (frames * animals > LIMITS.trackPositions)
    refuse(
      `has ${count(frames * animals, "position")}, and the limit is ${LIMITS.trackPositions.toLocaleString("en-US")}.`,
    );
  const size = Number(type[1]);
  const missing = start + size * frames * animals * axes - bytes.length;
  if (missing > 0) refuse(`is cut short: its array lacks ${count(missing, "byte")}.`);
  if (missing < 0) tell(`The ${count(-missing, "byte")} after the array of ${path} are left out.`);
  if (animals > frames)
    tell(
      `${path} has more animals than frames. If it is animals × frames, swap its first two axes.`,
    );

  const view = new DataView(bytes.buffer, bytes.byteOffset + start);
  const [perFrame, perAnimal, perAxis] = /['"]fortran_order['"]:\s*True/.test(header)
    ? [1, frames, frames * animals]
    : [animals * axes, axes, 1];
  const times = Array.from({ length: frames }, (_, frame) => frame);
  const series = Array.from({ length: animals }, (_, animal): Series => {
    const positions = Array.from({ length: 3 * frames }, (_, i) => {
      const [frame, axis] = [Math.floor(i / 3), i % 3];
      const at = frame * perFrame + animal * perAnimal + axis * perAxis;
      return axis < axes ? READERS[type](view, size * at, order !== ">") : 0;
    });
    return { recording: "", group: "", id: String(animal), part: "", times, positions };
  });
  return {
    path,
    kind: `a NumPy array of ${count(frames, "frame")} × ${count(animals, "animal")} × ${axes} coordinates`,
    series,
    timeUnit: "frames",
    unit: "",
    z: axes === 3 ? "given" : "none",
  };
}

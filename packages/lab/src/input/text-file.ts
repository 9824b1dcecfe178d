import { closeSync, openSync, readSync } from "node:fs";
import { causeOf, InputError } from "../errors/errors.ts";
import { LIMITS } from "./limits.ts";

/** Reads no further than the limit, so that a device or a huge file is refused at once. */
function readBounded(path: string, limit: number): Buffer {
  const buffer = Buffer.alloc(limit + 1);
  const file = openSync(path, "r");
  try {
    let size = 0;
    for (let read = -1; read !== 0 && size < buffer.length; size += read) {
      read = readSync(file, buffer, size, buffer.length - size, null);
    }
    return buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

/** UTF-16 is recognised by its byte-order mark or, without one, by a zero byte beside the first letter. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

export function readBytes(path: string, limit: number): Buffer {
  let bytes: Buffer;
  try {
    bytes = readBounded(path, limit);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
  if (bytes.toString("latin1", 0, 15) === "SQLite format 3") {
    throw new InputError(`${path} is a database, not text. A run file's name must end in .flock.`);
  }
  if (bytes.length > limit) {
    const size = limit > 1 << 24 ? `${limit >> 20} MB` : `${limit >> 10} KB`;
    throw new InputError(`${path} is larger than the limit of ${size}.`);
  }
  return bytes;
}

export function readText(path: string, limit: number = LIMITS.fileBytes): string {
  return textOf(readBytes(path, limit), path);
}

/**
 * Decodes UTF-8 or UTF-16, and normalises line ends and non-breaking spaces. Bytes of a legacy code page become U+FFFD.
 */
export function textOf(bytes: Buffer, path: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) {
    throw new InputError(`${path} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
  if (text.trim() === "") throw new InputError(`${path} is empty.`);
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00A0\u202F]/g, " ");
}

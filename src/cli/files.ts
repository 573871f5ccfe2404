import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { refuse } from "../errors";
import { LARGEST_FILE, refuseLargeFile } from "../file-size";

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of its path is a file, not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EBUSY: "another program has it open",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links go round in a circle",
};

/** Turns what the file system throws into a refusal that names the path. */
export function onDisk<T>(verb: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    return refuse(`Cannot ${verb} "${path}": ${CAUSES[code] ?? code}.`);
  }
}

/** At most `length` bytes. A pipe or a device tells no size beforehand. */
function readUpTo(descriptor: number, length: number): Buffer {
  // Memory is taken only as it is written to.
  const buffer = Buffer.allocUnsafe(length);
  let [filled, count] = [0, 1];
  while (count > 0 && filled < length) filled += count = readSync(descriptor, buffer, filled, length - filled, null);
  return buffer.subarray(0, filled);
}

function withFile<T>(path: string, work: (descriptor: number) => T): T {
  return onDisk("read", path, () => {
    const descriptor = openSync(path, "r");
    try {
      return work(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readStart(path: string, length: number): string {
  return withFile(path, (descriptor) => readUpTo(descriptor, length).toString());
}

export function readInput(path: string): Uint8Array {
  return withFile(path, (descriptor) => {
    const bytes = fstatSync(descriptor).size > LARGEST_FILE ? undefined : readUpTo(descriptor, LARGEST_FILE + 1);
    return bytes && bytes.length <= LARGEST_FILE ? bytes : refuseLargeFile(path);
  });
}

import type { FlockName, Genes } from "@flockwork/core";

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadJson(name: string, data: object): void {
  download(name, new Blob([`${JSON.stringify(data, null, 2)}\n`], { type: "application/json" }));
}

/** A genome file. It names its flock, as `export` does, unless that is blue or red, whose genes can fly as either. */
export function downloadGenome(
  name: string,
  flock: FlockName,
  genome: { generation?: number; genes: Genes },
): void {
  downloadJson(name, { ...genome, ...(!["blue", "red"].includes(flock) && { flock }) });
}

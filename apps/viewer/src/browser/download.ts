import type { FlockName, Genes } from "@flockwork/core";

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadText(name: string, text: string): void {
  download(name, new Blob([text], { type: "application/yaml" }));
}

export function downloadJson(name: string, data: object): void {
  download(name, new Blob([`${JSON.stringify(data, null, 2)}\n`], { type: "application/json" }));
}

/**
 * Downloads a genome file. Like `flockwork export`, it names the flock, except for blue and red, whose genes can fly as
 * either.
 */
export function downloadGenome(
  name: string,
  flock: FlockName,
  genome: { generation?: number; genes: Genes },
): void {
  downloadJson(name, { ...genome, ...(!["blue", "red"].includes(flock) && { flock }) });
}

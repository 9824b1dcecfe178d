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

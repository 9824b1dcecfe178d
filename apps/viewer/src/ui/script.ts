const loading = new Map<string, Promise<void>>();

/** Runs a script that lies beside the page, once. Unlike `fetch`, that also works for a page opened from disk. */
export function loadScript(src: string): Promise<void> {
  const loaded =
    loading.get(src) ??
    new Promise<void>((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src });
      script.onload = () => resolve();
      script.onerror = () => {
        loading.delete(src);
        reject(new Error(`The file ${src} did not load.`));
      };
      document.head.append(script);
    });
  loading.set(src, loaded);
  return loaded;
}

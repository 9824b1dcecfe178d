const loading = new Map<string, Promise<void>>();

/**
 * Loads and runs a script from the page's own folder, once. Unlike `fetch`, a script tag also works for a page that was
 * opened from disk.
 */
export function loadScript(src: string): Promise<void> {
  const loaded =
    loading.get(src) ??
    new Promise<void>((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src });
      script.onload = () => resolve();
      script.onerror = () => {
        loading.delete(src);
        reject(
          new Error(
            `The file ${src} did not load. Check that it is beside the page, or that “flockwork view” is still running.`,
          ),
        );
      };
      document.head.append(script);
    });
  loading.set(src, loaded);
  return loaded;
}

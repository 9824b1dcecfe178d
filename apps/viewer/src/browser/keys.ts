import { useLayoutEffect, useRef } from "preact/hooks";

/** Keyboard shortcuts for a page. A key is ignored while the focus is on a control that uses that key itself. */
export function useKeys(actions: Record<string, (event: KeyboardEvent) => void>): void {
  const latest = useRef(actions);
  latest.current = actions;
  // A plain effect would run a frame or more after the view appears, and a key pressed before then would be lost.
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const taken = (event.target as Element).closest(
        event.key === " " ? "button, select, summary, input[type=checkbox]" : "input, select",
      );
      if (
        taken ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        !Object.hasOwn(latest.current, event.key)
      )
        return;
      event.preventDefault();
      latest.current[event.key](event);
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

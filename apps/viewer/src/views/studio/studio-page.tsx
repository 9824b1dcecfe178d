import type { PresetList } from "@flockwork/analysis";
import type { JSX } from "preact";
import { fetchApi } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { Await } from "../../ui/states.tsx";
import { FIRST_TEXT } from "./first-text.ts";
import { draftHere, textIn } from "./link.ts";
import { Studio } from "./studio.tsx";
import { loadTools } from "./tools.ts";

async function textFor(query: URLSearchParams): Promise<string> {
  const [packed, name] = [query.get("text"), query.get("preset")];
  if (packed !== null) return textIn(packed);
  if (name === null) return FIRST_TEXT;
  const preset = (await fetchApi<PresetList>("api/presets")).find((one) => one.name === name);
  if (!preset) throw new Error("There is no such preset. The gallery lists them all.");
  return preset.text;
}

/**
 * An edit rewrites the URL without a `hashchange` event, so a new `query` always means that another experiment has been
 * opened.
 */
export function StudioPage({ query }: { query: URLSearchParams }): JSX.Element {
  const loaded = useLoaded(String(query), async () => {
    const [tools, text] = await Promise.all([loadTools(), draftHere() ?? textFor(query)]);
    return { tools, text, opened: String(query) };
  });
  return (
    <Await loaded={loaded} what="the studio">
      {({ tools, text, opened }) => <Studio key={opened} tools={tools} first={text} />}
    </Await>
  );
}

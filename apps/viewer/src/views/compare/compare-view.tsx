import type { JSX } from "preact";
import { ComparePanel } from "../../compare/compare-panel.tsx";
import { type RunViewProps, setupOf } from "../../run/run-view.ts";

export function CompareView(props: RunViewProps): JSX.Element {
  return <ComparePanel setup={setupOf(props)} run={props.run} query={props.query} />;
}

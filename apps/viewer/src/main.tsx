import { render } from "preact";
import { App } from "./app.tsx";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/charts.css";
import "./styles/player.css";
import "./styles/studio.css";

render(<App />, document.getElementById("app") ?? document.body);

import { rm } from "node:fs/promises";
import { buildKernel } from "./build-kernel.ts";
import { buildPresets } from "./build-presets.ts";
import { buildViewer } from "./build-viewer.ts";

await rm("dist", { recursive: true, force: true });
await buildKernel();
buildPresets();
// This is imported only now, since it imports the packages, and they need the kernel and the presets to be built.
const { buildPackage } = await import("./build-package.ts");
await buildPackage();
const { buildBrowser } = await import("./build-browser.ts");
await buildBrowser();
await buildViewer();

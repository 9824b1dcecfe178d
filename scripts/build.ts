import { rm } from "node:fs/promises";
import { buildKernel } from "./build-kernel.ts";
import { buildViewer } from "./build-viewer.ts";

await rm("dist", { recursive: true, force: true });
await buildKernel();
// Imported only now, since it runs the packages, and they need the kernel.
const { buildPackage } = await import("./build-package.ts");
await buildPackage();
const { buildBrowser } = await import("./build-browser.ts");
await buildBrowser();
await buildViewer();

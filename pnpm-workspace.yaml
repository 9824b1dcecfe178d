packages:
  - packages/*
  - apps/*
  - examples/hawk
  - examples/murmuration
  - scripts
  - tests

# What the build bundles or uses. The few packages that are installed with Flockwork stand in the
# root manifest, with plain ranges: npm knows neither `catalog:` nor `workspace:`.
# Several are held a major back for Node 20.
catalog:
  "@hono/node-server": ^1.19.20
  "@codemirror/autocomplete": ^6
  "@codemirror/commands": ^6
  "@codemirror/lang-yaml": ^6
  "@codemirror/language": ^6
  "@codemirror/lint": ^6
  "@codemirror/state": ^6
  "@codemirror/view": ^6
  "@lezer/highlight": ^1
  "@noble/hashes": ^2
  "@stdlib/stats-base-dists-t-quantile": ^0.2.3
  "@types/better-sqlite3": ^9.6.0
  "@types/cli-progress": ^3.11.6
  "@types/d3-array": ^3.2.2
  "@types/d3-dsv": ^3.0.7
  "@types/d3-scale-chromatic": ^3.1.0
  "@types/papaparse": ^5.3.16
  "@types/three": ^0.188.0
  "@types/yuka": ^0.7.4
  assemblyscript: ^0.28.20
  axe-core: ^4.14.1
  boids: ^2.0.0
  chart.js: ^4.6.3
  cli-progress: ^3.12.0
  commander: ^14.0.3
  csv-stringify: ^6.9.0
  d3-array: ^3.2.4
  d3-dsv: ^3.0.1
  d3-scale-chromatic: ^3.1.0
  esbuild: ^0.28.2
  fastest-levenshtein: ^1.0.16
  fflate: ^0.8.2
  gifenc: ^1.0.3
  hono: ^4.13.27
  idb-keyval: ^6.2.2
  jsep: ^1.6.0
  ml-matrix: ^6.15.1
  msgpackr: ^2.1.4
  papaparse: ^5.5.3
  parse-duration: ^2.1.11
  picocolors: ^1.1.1
  playwright-core: ^1.66.1
  preact: ^11.3.0
  pretty-bytes: ^7.2.0
  pretty-ms: ^9.3.1
  puppeteer-core: ^24
  seedrandom: ^3.0.5
  strip-json-comments: ~5.0.3
  svgcanvas: ^2.6.0
  three: ^0.188.0
  vite: ^8.4.4
  yaml: ^2.9.1
  yuka: ^0.7.8
  zod: ^4.6.7

# The two example pages are written for npm, and here they use the checkout's own build.
overrides:
  flockwork-hawk>flockwork: workspace:*
  flockwork-murmuration>flockwork: workspace:*

allowBuilds:
  better-sqlite3: true
  esbuild: true
  msgpackr-extract: false

permissions:
  pixi.js:
    skills: false

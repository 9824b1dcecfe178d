# Third-party run-time dependencies stand once, in the root manifest: it is the one that is
# published, and npm knows neither `catalog:` nor `workspace:` ranges.
packages:
  - packages/*
  - apps/*
  - scripts
  - tests

allowBuilds:
  better-sqlite3: true
  esbuild: true
  msgpackr-extract: false

packages:
  - packages/*
  - packages/react/oldest-peers
  - apps/*
  - playwright
  - tests

onlyBuiltDependencies:
  - esbuild

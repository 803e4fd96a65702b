packages:
  - packages/*
  - packages/react/oldest-peers
  - apps/*
  - '!apps/example-*'
  - playwright
  - tests

onlyBuiltDependencies:
  - esbuild

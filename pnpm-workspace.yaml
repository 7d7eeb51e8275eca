packages:
  - packages/*
  - tools

onlyBuiltDependencies:
  - esbuild

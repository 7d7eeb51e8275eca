packages:
  - packages/*
  - examples/*
  - test
  - tools

# Packages name each other by version, not by `workspace:`, so that npm can pack them too.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - esbuild

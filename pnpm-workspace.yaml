packages:
  - apps/*
  - packages/*

# `node` fetches its binary from the registry in an install script. Nothing else may run one.
onlyBuiltDependencies:
  - node

# The harness imports the packages whose tests import it.
ignoreWorkspaceCycles: true

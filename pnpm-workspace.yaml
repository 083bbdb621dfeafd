packages:
  - packages/*
  - examples/*
  - test
  - bench

# Any script installs what is missing first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
  node: true
  sharp: true

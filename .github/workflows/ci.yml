name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      DOTNET_NOLOGO: 1
      DOTNET_CLI_TELEMETRY_OPTOUT: 1
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The packages' version comes from the history.
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: dotnet build Lint.MSBuild.sln -warnaserror
      - run: dotnet format Lint.MSBuild.sln --verify-no-changes --no-restore
        if: runner.os == 'Linux'
      - run: dotnet test --no-build
      - run: dotnet test --no-build --filter Category=Long
      - run: dotnet pack Lint.MSBuild.sln -c Release -o artifacts/packages

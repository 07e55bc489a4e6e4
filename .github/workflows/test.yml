name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # One test finds the commits of earlier releases.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: GOBIN="$HOME/.local/bin" go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
      - run: PATH="$PATH:$HOME/.local/bin" .ci/run

  linux-reports:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: |
          dotnet tool restore
          for target in QuarterlyReport MonthlyReport ConformanceStudy AreaReport; do
            dotnet cake --target="$target" --word
          done
      - uses: actions/upload-artifact@v6
        with:
          name: linux-reports
          path: artifacts/reports
          retention-days: 1

  other-systems:
    needs: linux-reports
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: windows-latest, platform: win-x64}
          - {os: macos-latest, platform: osx-arm64}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v7
        with:
          name: linux-reports
          path: artifacts/linux-reports
      - run: dotnet tool restore
      - name: The zip makes the same bytes as Linux
        run: |
          dotnet cake --target=Pack --platforms="$PLATFORM"
          .ci/check-zip artifacts/packages/rse-reports-*-"$PLATFORM".zip artifacts/linux-reports
      - name: Tests
        if: ${{ !cancelled() }}
        run: dotnet cake --target=Test

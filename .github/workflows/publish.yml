name: Publish

on:
  schedule:
    - cron: "17 14 5 * *"
  workflow_dispatch:
    inputs:
      month:
        description: The month, such as 2025-03. Empty means the past month.
        required: false

permissions: {}

concurrency: publish

env:
  GH_REPO: ${{ github.repository }}

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    permissions:
      contents: read
    outputs:
      month: ${{ steps.month.outputs.month }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Choose the month
        id: month
        env:
          ASKED: ${{ inputs.month }}
        run: |
          month=${ASKED:-$(date -u -d "$(date -u +%Y-%m-01) -1 day" +%Y-%m)}
          [[ $month =~ ^[0-9]{4}-[0-9]{2}$ ]] || { echo "Not a month, such as 2025-03." >&2; exit 2; }
          echo "month=$month" >> "$GITHUB_OUTPUT"
          echo "MONTH=$month" >> "$GITHUB_ENV"
      - name: Download the raw data so far, and any earlier issue of the month
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release list --limit 1000 --json tagName,publishedAt \
            --jq 'sort_by(.publishedAt) | reverse | .[].tagName' > "$RUNNER_TEMP/tags"
          mkdir -p artifacts/earlier
          if newest=$(grep -m 1 '^reports-' "$RUNNER_TEMP/tags"); then
            gh release download "$newest" --pattern raw-data.zip --dir "$RUNNER_TEMP"
            unzip -q -n "$RUNNER_TEMP/raw-data.zip" -d data/raw
          fi
          if earlier=$(grep -m 1 "^reports-$MONTH-" "$RUNNER_TEMP/tags"); then
            gh release download "$earlier" --pattern '*ly-*.zip' --dir artifacts/earlier
          fi
      - run: dotnet tool restore
      - run: dotnet cake --target=Release --fetch --period="$MONTH" --old=artifacts/earlier --out=artifacts/release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: artifacts/release
          if-no-files-found: error

  # The only job that may write, and it runs none of the project's code.
  release:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - env:
          GH_TOKEN: ${{ github.token }}
          MONTH: ${{ needs.build.outputs.month }}
        run: >
          gh release create "reports-$MONTH-$GITHUB_RUN_NUMBER.$GITHUB_RUN_ATTEMPT" release/*
          --target "$GITHUB_SHA" --title "Reports for $MONTH" --notes-file release/release-notes.md

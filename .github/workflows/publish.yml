name: Publish

on:
  schedule:
    - cron: "17 14 5 * *"
  workflow_dispatch:
    inputs:
      month:
        description: The month, such as 2025-03. Empty means the past month.
        required: false
      history:
        description: Also fetch the test results of the 15 months before. It takes hours.
        type: boolean
        default: false

permissions: {}

concurrency: publish

env:
  GH_REPO: ${{ github.repository }}

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 350
    permissions:
      contents: read
    outputs:
      month: ${{ steps.month.outputs.month }}
      built: ${{ steps.reports.outcome == 'success' }}
      staged: ${{ steps.upload.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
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
        id: restore
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release list --limit 1000 --json tagName,publishedAt \
            --jq 'sort_by(.publishedAt) | reverse | .[].tagName' > "$RUNNER_TEMP/tags"
          mkdir -p artifacts/earlier data/raw
          if newest=$(grep -m 1 -E '^(reports|downloads)-' "$RUNNER_TEMP/tags"); then
            gh release download "$newest" --pattern raw-data.zip --dir "$RUNNER_TEMP"
            unzip -q -n "$RUNNER_TEMP/raw-data.zip" -d data/raw
          fi
          if earlier=$(grep -m 1 "^reports-$MONTH-" "$RUNNER_TEMP/tags"); then
            gh release download "$earlier" --pattern '*ly-*.zip' --dir artifacts/earlier
          fi
      - run: dotnet tool restore
      - name: Fetch the month and build its reports
        id: reports
        # Less than the job's, so that there is time to keep the downloads.
        timeout-minutes: 300
        env:
          HISTORY: ${{ inputs.history && '--history' || '' }}
        run: >
          dotnet cake --target=Release --fetch $HISTORY --period="$MONTH" --old=artifacts/earlier
          --out=artifacts/release
      # Only after a whole restore, as the next run starts from this archive alone.
      - name: Keep the downloads of a run that built no report
        id: keep
        if: always() && steps.restore.outcome == 'success' && steps.reports.outcome != 'success'
        run: |
          [[ -d data/raw/oasis ]] || { echo "Nothing was downloaded."; exit 0; }
          rm -rf artifacts/release
          mkdir -p artifacts/release
          (cd data/raw && zip -q -r -1 ../../artifacts/release/raw-data.zip . \
            -y -i 'oasis/*/*.zip' .fetch/complete.csv)
          echo "No report for $MONTH could be built. The next run resumes from these downloads." \
            > artifacts/release/release-notes.md
          echo "kept=true" >> "$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v6
        id: upload
        if: always() && (steps.reports.outcome == 'success' || steps.keep.outputs.kept == 'true')
        with:
          name: release
          path: artifacts/release
          if-no-files-found: error
          overwrite: true

  # The jobs below may write, and they run none of the project's code.
  release:
    needs: build
    if: always() && needs.build.outputs.staged == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: release
          path: release
      - env:
          GH_TOKEN: ${{ github.token }}
          MONTH: ${{ needs.build.outputs.month }}
          BUILT: ${{ needs.build.outputs.built }}
        run: |
          run="$MONTH-$GITHUB_RUN_NUMBER.$GITHUB_RUN_ATTEMPT"
          if [[ $BUILT == true ]]; then
            what=("reports-$run" --title "Reports for $MONTH")
          else
            what=("downloads-$run" --title "Downloads for $MONTH, without reports" --prerelease)
          fi
          gh release create "${what[@]}" release/* --target "$GITHUB_SHA" --notes-file release/release-notes.md

  # GitHub stops a public repository's schedule after 60 idle days. Enabling the workflow starts the count again.
  stay-scheduled:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh api --method PUT "repos/$GH_REPO/actions/workflows/publish.yml/enable"

name: Publish

on:
  # The later runs stop at once unless a recent month still lacks a whole release.
  schedule:
    - cron: "17 14 5,8,12,19,26 * *"
  workflow_dispatch:
    inputs:
      month:
        description: The month, such as 2025-03. Empty means the one that is due.
        required: false
      reason:
        description: Why that month is issued again, for the cover.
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
      month: ${{ steps.plan.outputs.month }}
      latest: ${{ steps.plan.outputs.latest }}
      staged: ${{ steps.upload.outputs.artifact-id != '' }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      - name: List the releases
        env:
          GH_TOKEN: ${{ github.token }}
        run: >
          gh release list --exclude-drafts --limit 1000 --json tagName,publishedAt
          --jq 'sort_by(.publishedAt) | .[].tagName' > "$RUNNER_TEMP/tags"
      - name: Choose the month
        id: plan
        env:
          ASKED: ${{ inputs.month }}
        run: dotnet cake --target=PlanRelease --tags="$RUNNER_TEMP/tags" ${ASKED:+"--period=$ASKED"} --out="$GITHUB_OUTPUT"
      - name: Download the raw data so far, and the earlier issues
        id: restore
        if: steps.plan.outputs.month != ''
        env:
          GH_TOKEN: ${{ github.token }}
          RAW: ${{ steps.plan.outputs.raw }}
          OLD: ${{ steps.plan.outputs.old }}
        run: |
          mkdir -p artifacts/earlier data/raw
          if [[ $RAW ]]; then
            gh release download "$RAW" --pattern 'raw-data*.zip' --dir "$RUNNER_TEMP/raw"
            unzip -q -n "$RUNNER_TEMP/raw/*.zip" -d data/raw
          fi
          for tag in $OLD; do
            gh release download "$tag" -p '*ly-*.zip' -p 'area-*.zip' -p '*-diff.md' --dir "artifacts/earlier/$tag"
          done
      - name: Fetch the month and build its reports
        id: reports
        if: steps.plan.outputs.month != ''
        # Less than the job's, so that there is time to keep the downloads.
        timeout-minutes: 300
        env:
          MONTH: ${{ steps.plan.outputs.month }}
          REASON: ${{ inputs.reason }}
          HISTORY: ${{ inputs.history && '--history' || '' }}
        run: >
          dotnet cake --target=Release --fetch ${HISTORY:+"$HISTORY"} --period="$MONTH" --date="$(date -u +%F)"
          ${REASON:+"--reason=$REASON"} --old=artifacts/earlier --out=artifacts/release
      # Only after a whole restore, as the next run starts from this archive alone.
      - name: Keep the downloads of a run that built no report
        id: keep
        if: always() && steps.restore.outcome == 'success' && steps.reports.outcome != 'success'
        run: rm -rf artifacts/release && dotnet cake --target=PackDownloads --out=artifacts/release
      - uses: actions/upload-artifact@v6
        id: upload
        if: always() && (steps.reports.outcome == 'success' || steps.keep.outcome == 'success')
        with:
          name: release
          path: artifacts/release
          if-no-files-found: ignore
          overwrite: true
          retention-days: 3

  # This job may write to the repository, so it runs none of the project's code.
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
      - name: Create the release
        env:
          GH_TOKEN: ${{ github.token }}
          MONTH: ${{ needs.build.outputs.month }}
          LATEST: ${{ needs.build.outputs.latest }}
        run: |
          run="$MONTH-$GITHUB_RUN_NUMBER.$GITHUB_RUN_ATTEMPT"
          case $(< release/status.txt) in
            whole) what=("reports-$run" --title "Reports for $MONTH" --latest="$LATEST") ;;
            incomplete) what=("reports-$run-incomplete" --title "Reports for $MONTH" --latest="$LATEST") ;;
            downloads) what=("downloads-$run" --title "Downloads for $MONTH, without reports" --prerelease) ;;
            *) echo "Nothing has changed, so nothing is published."; exit 0 ;;
          esac
          printf '\nBuilt from commit %s.\n' "$GITHUB_SHA" >> release/release-notes.md
          create() { gh release create "${what[@]}" release/* --notes-file release/release-notes.md "$@"; }
          # GitHub refuses the commit as a target if the branch has since changed a workflow.
          create --target "$GITHUB_SHA" || create

  site:
    needs: [build, release]
    if: >
      !cancelled() && vars.PUBLISH_SITE == 'true' && needs.build.result == 'success'
      && (needs.release.result == 'success' || github.event_name == 'workflow_dispatch')
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Download every release's reports
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tags=$(gh release list --exclude-drafts --limit 1000 --json tagName --jq '.[].tagName | select(startswith("reports-"))')
          for tag in $tags; do
            gh release download "$tag" -p '*ly-*.zip' -p 'area-*.zip' -p '*-diff.md' --dir "artifacts/releases/$tag"
          done
      - run: dotnet tool restore
      - run: dotnet cake --target=Site --releases=artifacts/releases --out=artifacts/site
      - uses: actions/upload-pages-artifact@v4
        with:
          path: artifacts/site

  deploy:
    needs: site
    if: ${{ !cancelled() && needs.site.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v4
        id: pages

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

name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        description: Which number to raise, or auto to read the commits
        type: choice
        options: [auto, patch, minor, major]

permissions:
  contents: read

concurrency: release

jobs:
  check:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: .ci/run

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - id: milepost
        uses: ./
        with:
          bump: ${{ inputs.bump }}
          notes: true
          create-tag: true
          tag-message: milepost release
      - name: Publish the notes, and move the tags that workflows name
        if: steps.milepost.outputs.is-release == 'true'
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.milepost.outputs.version-tag }}
          NOTES: ${{ steps.milepost.outputs.notes }}
          LATEST: ${{ steps.milepost.outputs.is-latest }}
          ALIASES: ${{ steps.milepost.outputs.alias-tags }}
        run: |
          gh release view "$TAG" || gh release create "$TAG" --verify-tag --notes "$NOTES" --latest="$LATEST"
          for alias in $ALIASES; do git push --force origin "HEAD:refs/tags/$alias"; done

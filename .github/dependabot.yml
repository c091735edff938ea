version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    ignore:
      # TypeScript 7 crashes ncc, and is outside the ranges of ts-jest and typescript-eslint.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      # The types are those of the oldest Node that is supported.
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly

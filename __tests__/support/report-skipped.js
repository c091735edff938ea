/** A jest reporter that names the files with skipped tests, because jest itself only counts them. */
export default class ReportSkipped {
  onRunComplete(_contexts, { testResults }) {
    const files = testResults.filter(({ numPendingTests }) => numPendingTests > 0)
    if (files.length === 0) return
    const lines = files.map(
      ({ testFilePath, numPendingTests }) =>
        `  ${numPendingTests} in ${testFilePath.slice(testFilePath.lastIndexOf('__tests__'))}`
    )
    console.error(
      [
        'Skipped tests:',
        ...lines,
        'Some tests need git 2.56, Gitea or another program: see CONTRIBUTING.md.'
      ].join('\n')
    )
  }
}

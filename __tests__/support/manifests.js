/** Each states 1.10.0-rc.1 in its own spelling, beside other versions that must not be taken for it. */
export const MANIFESTS = {
  'package.json': '{ "dependencies": { "version": "9.0.0" },\n  "version": "1.10.0-rc.1" }',
  'Cargo.toml': '[workspace.package]\nversion = "1.10.0-rc.1"\n[workspace.dependencies.x]\nversion = "9"\n',
  'crates/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
  'pyproject.toml': "[tool.x]\nversion = '9'\n[project]\nversion = '1.10rc1' # soon\n",
  'poetry/pyproject.toml': '[tool.poetry]\nversion = "1.10.0-rc1"\n',
  'chart/Chart.yaml': 'appVersion: 9.0.0\nversion: 1.10.0-rc.1\n',
  VERSION: ' v1.10.0-rc.1+local\n'
}

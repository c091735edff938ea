# Settings for milepost. `milepost init --check` tries them on your past releases.

# Recent commits are Conventional Commits (50 of 50), so their types choose the next version.
bump: auto

# With no tag yet, the first release would count from 0.0.0.
minimum: '1.0'

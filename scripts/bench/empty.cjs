// What it costs Node to start and run a script that does nothing.

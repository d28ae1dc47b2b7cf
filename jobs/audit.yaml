# Checks every stored result against its hashes and its own CDFs.
job: audit
cron: "0 0 3 ? * SUN"
time-zone: Europe/Zurich
recompute: false         # true also repeats every simulation

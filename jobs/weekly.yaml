# Imports each new circular in the inbox, and makes every examination that it calls for.
job: circular
cron: "0 0 20 ? * TUE"   # seconds, minutes, hours, day of month, month, day of week
time-zone: Europe/Zurich
inbox: inbox             # a relative path is under EPFD_HOME
provisions: ["22", "9.7A", "9.7B"]
settle-seconds: 10       # how long a circular must stay unchanged before it is read

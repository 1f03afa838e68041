title: Diary entry
says: Write in the station diary
order: 56
words: [note, remark, incident]
card: Station diary
steps:
  - enter: What do you want to write in the diary?
    asks: note
    example: Fog from 03:00
    done: Diary entry written
    rules: Station diary
    records: [{diary: "{value}"}]
  - end: It is in the diary.
    outcome: recorded

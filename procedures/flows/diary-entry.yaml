title: Diary entry
says: Write in the station diary
order: 56
words: [note, remark, incident]
card: What is to be recorded
steps:
  - enter: What is to go in the diary?
    asks: note
    example: Fog from 03:00
    done: Diary entry written
    rules: Station diary
    records: [{diary: "{value}"}]
  - end: It is in the diary.
    outcome: recorded

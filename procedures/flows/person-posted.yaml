title: Person posted
says: Relieve or withdraw a person who is posted
order: 54
words: [hand signaller, pointsman]
ends: {posted: posted}
card: What is to be recorded
steps:
  - choose: Who?
    asks: posted
    among: open.posted
    none: No one is recorded as posted.
    done: "{label}"
    rules: GR 3.68(1)(b)
  - choose: "{posted.text}. What has happened?"
    asks: post_change
    options:
      relieved: Someone else has taken the post
      withdrawn:
        label: "Withdrawn; someone must be posted before the next train passes"
        when: {posted.needed: no}
        records: [{closes: posted}]
      empty:
        label: The post has been left empty
        when: {posted.needed: yes}
        records: [{closes: posted}]
    rules: GR 3.68(1)(b)
  - when: {post_change: empty}
    end: It is recorded. Someone must be posted there before any train passes.
    outcome: recorded
  - enter: Who is there now?
    when: {post_change: relieved}
    asks: person_posted
    type: person
    done: "{value} has taken the post"
    rules: GR 3.68(1)(b)
    records: [{opens: posted, with: {person: "{value}"}}]
  - end: The change is recorded.
    outcome: recorded

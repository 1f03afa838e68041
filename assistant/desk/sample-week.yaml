# An invented week, played through the real engine on a practice station.
#
# An act has a `day` and a time, and one of:
#   walk: a procedure, with the `answers` that matter. Any other step gets the good news.
#   end: kinds of open item, each ended by its own procedure.
#   relief: who takes over.
# Names in braces are gear picked from the station file. An act that needs gear which the station
# lacks is left out.
staff:
  Meera Nair: Station Master
  Abdul Rashid: Station Master
  सुनीता वर्मा: Assistant Station Master

# Each of these is answered with the next number of an invented sheet.
private_number_steps: [number, pn_given, pn_received, line_clear_number, arrival_number]

week:
  - {day: 1, at: "07:10", walk: diary-entry, answers: {note: "Seals and locks seen intact. Weather clear."}}
  - day: 1
    at: "09:20"
    walk: defective-home-signal
    answers: {signal: "{home}", route: "{reception}", signal_cleared: "no", train: "12723"}
  - {day: 1, at: "09:55", end: [blocked, in-section]}
  - {day: 1, at: "10:40", walk: pass-train, answers: {train: "17014", route: "{reception}", signal_cleared: "no"}}
  - {day: 1, at: "11:15", end: [blocked, in-section, failure]}
  - {day: 1, at: "18:00", relief: Abdul Rashid, cautions: "14, 17"}

  - {day: 2, at: "03:05", walk: diary-entry, answers: {note: "घना कोहरा, दृश्यता कम। कंट्रोल को सूचित किया।"}}
  - {day: 2, at: "06:00", relief: सुनीता वर्मा, remarks: "कोहरा अभी भी है।"}
  - day: 2
    at: "17:05"
    walk: motor-point-failure
    answers: {point: "{point}", route: "{point_route}", point_responded: "no", train: BOXN/KZJ}
  - {day: 2, at: "18:00", relief: Meera Nair, remarks: "The maintainer is on the way to point {point}."}
  - {day: 2, at: "20:30", end: [blocked, in-section, failure]}

  - {day: 3, at: "06:00", relief: Abdul Rashid}
  - {day: 3, at: "11:00", walk: disconnection, answers: {gear: "signal {starter}", notice_number: "0712"}}
  - {day: 3, at: "12:25", end: [disconnection]}
  - day: 3
    at: "15:45"
    walk: private-number
    answers: {train: "12760", party: "SM {neighbour}", purpose: a caution order, for_line_clear: "no"}

  - {day: 4, at: "06:00", relief: सुनीता वर्मा, cautions: "17"}
  - day: 4
    at: "13:30"
    walk: defective-departure-signal
    answers: {signal: "{starter}", route: "{departure}", signal_cleared: "no", train: "12760"}
    slip: {asks: train, given: "12706"}
  - {day: 4, at: "15:10", end: [blocked, in-section, failure]}

  - {day: 5, at: "06:00", relief: Meera Nair}
  - day: 5
    at: "08:50"
    walk: late-entry
    answers: {stated_time: "08:05", work: signal, signal: "{home}", declared: its lamp was out}
  - day: 5
    at: "08:55"
    walk: late-entry
    answers: {stated_time: "08:20", work: authority, train: "57121", leaf_number: "104233"}
  - {day: 5, at: "09:40", end: [failure]}

  - {day: 6, at: "06:20", relief: Abdul Rashid, alone: Meera Nair was taken ill and has gone to the doctor}
  - {day: 6, at: "14:00", walk: diary-entry, answers: {note: Traffic Inspector visited and saw the registers.}}
  - {day: 7, at: "06:00", relief: Meera Nair, cautions: none}

# Played once, after the last week, so that there is something to hand over.
left_open:
  - day: 7
    at: "21:15"
    walk: defective-home-signal
    answers: {signal: "{home}", route: "{reception}", signal_cleared: "no", panel_proof: "no", train: "12591"}
    cannot: {asks: end_position, reason: The padlock is rusted and another is being fetched}

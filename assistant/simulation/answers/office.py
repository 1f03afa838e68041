"""Steps that touch nothing in the yard: saying what a run is about, paperwork, and telephoning."""

from assistant.simulation.answers.moment import Answer, CannotDo, Moment, yes_if

PORTERS = ("Ram Lal", "Shyam Singh", "Mohan Das", "Gita Devi", "Abdul Karim", "Joseph Minz")
SURNAMES = ("Yadav", "Oraon", "Nair", "Patil", "Sheikh", "Reddy", "Gill", "Barman")


def intended(moment: Moment) -> str:
    step = moment.step
    value = moment.job.intent.get(step.asks)
    if value is None or (step.kind == "choice" and value not in step.choices):
        raise CannotDo(f"the {step.asks} that was meant is not offered")
    return value


def done(moment: Moment) -> str:
    return moment.step.example if moment.step.kind == "entry" else "yes"


def any_choice(moment: Moment) -> str:
    return moment.dice.choice(list(moment.step.choices))


def always(value: str) -> Answer:
    return lambda _: value


def private_number(moment: Moment) -> str:
    return str(moment.dice.randrange(10, 100_000))


def person(moment: Moment) -> str:
    return f"{moment.dice.choice(PORTERS)} {moment.dice.choice(SURNAMES)}"


def post_change(moment: Moment) -> str:
    return "withdrawn" if "withdrawn" in moment.step.choices else "relieved"


def same_train(moment: Moment) -> str:
    """The SM knows the train by what the desk says of it: where it is, and what it holds."""
    step = moment.step
    for choice, label in step.choices.items():
        shown = step.text if choice == "yes" else label
        if any(words in shown for words in moment.on_record(moment.leg.train)):
            return choice
    return "no"


def counter_reading(moment: Moment) -> str:
    """Counters only go up, as the clock does."""
    return str(int(moment.world.now.timestamp()) // 60 % 1_000_000)


INTENDED = """
    train route signal point line gate gear section purpose symptom trouble cause work running
    passed_at_on partly_inside movement_end party pn_way line_clear_act for_line_clear
    signal_trouble point_trouble late_news
"""

PAPERWORK = """
    reported rear_told first_train_warned last_train_warned far_end_told stop_warning
    memo_made restart_memo leaf_number form_reason token_number line_ahead signals_ahead
    station_beyond warning_issued warning_handed_over permission_issued route_differs
    notice_number notice_signed rectification_sent failure_closed track_certificate
    damage oddity particulars stated_time recovery_noted power_reported engineering_called
    crew_advised gateman_told
    cancel_reason paper_recovered clamps_noted others_told precautions_taken loop_speed log_it
    remarks_read
    block_suspended line_certified defect_reported other_sm_told unwarned_train_told
"""

# Reminders, seals and keys: real acts, but the world has nothing that they would change.
SMALL_ACTS = """
    collar_on caps_removed point_blocked line_blocked seal_broken box_sealed key_resealed keys_held
    keys_locked machine_unlocked knob_set emergency_key red_flag person_withdrawn light_restored
    levers_back warner_at_on outer_at_on kept_at_on kept_for_obstruction stop_on_line
    warning_passed hand_signal yard_checked stop_shown_again no_green block_post_at_on
    starter_kept_at_on handle_borrowed
"""

ANSWERS: dict[str, Answer] = {
    **dict.fromkeys(INTENDED.split(), intended),
    **dict.fromkeys((PAPERWORK + SMALL_ACTS).split(), done),
    **dict.fromkeys(("paper_in_hand", "joint_work", "defect_at", "state_ahead"), any_choice),
    **dict.fromkeys(("officer_at_points", "numbers_possible"), any_choice),
    **dict.fromkeys(("person_posted", "pilot"), person),
    **dict.fromkeys(("first_train", "report_came", "advice_given"), any_choice),
    **dict.fromkeys(("pn_given", "number", "line_clear_number", "arrival_number"), private_number),
    "post_change": post_change,
    "same_train": same_train,
    "misnumbered": always("yes"),
    "train_released": lambda moment: yes_if(not moment.leg.train.held),
    "route_overlap": any_choice,
    "route_section": lambda moment: moment.leg.path.neighbour,
    "counter_reading": counter_reading,
    "emergency": always("yes"),
    "permission_withdrawn": done,
    "not_electric": always("yes"),
    "other_route": always("none"),
    "train_waiting": lambda moment: yes_if(moment.job.leg is not None),
}

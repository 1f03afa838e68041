"""The few `asks` that the laws must know by name. Any other counts as a precaution."""

OF_THE_WHOLE_ROUTE = {
    *("site_visit", "keys_held", "points_set", "keys_locked", "only_train", "precautions_taken"),
    *("line_clear", "line_seen_clear", "clear_beyond"),
}
"""Steps whose subject may read like the name of one piece of gear, and is not."""

ROUTINE = {"train_waiting": "no"}
"""The routine answer, where it is not the first."""

SIGHTINGS = {
    "points": {"points_set", "panel_proof", "end_position", "starter_free"},
    "line": {"line_clear", "line_seen_clear", "panel_proof", "starter_free"},
    "gate": {"gate_closed", "pn_received"},
}
"""The questions by which the SM learns how each part of a route stands."""

WORKING_THE_POINTS = {
    *("clamps_released", "point_in_place", "point_worked", "counter_reading", "track_seen_clear"),
    *("seal_broken", "handle_taken", "handle_restored", "knob_set", "machine_unlocked"),
    "no_clamp_on",
}

NOT_PRECAUTIONS = {
    *WORKING_THE_POINTS,
    *(
        "train",
        "same_train",
        "route_overlap",
        "purpose",
        "method",
        "other_route",
        "booked",
        "train_waiting",
    ),
    *("misnumbered", "train_released"),
    *("symptom", "signal_cleared", "lever_back", "declared", "reported"),
    *("controls_right", "levers_back", "obstruction"),
    *("paper_in_hand", "leaf_number", "token_number"),
}
"""Questions about what is wanted, what is wrong, trying the gear, and stationery."""

STRICTER = {
    "points_set": {"end_position", "panel_proof"},
    "keys_locked": {"end_position"},
    "panel_proof": {"end_position"},
    "point_indicated": {"end_position"},
    "line_clear": {"line_seen_clear", "panel_proof"},
    "gate_closed": {"pn_received"},
    "no_train_coming": {"line_clear_obtained"},
}
"""A precaution may give way to one that shows the same thing more surely."""

DUTIES = {"light_out", "stop_shown", "person_posted", "rear_told"}
"""What a failed signal obliges before any train passes it."""

COMPLETE_THE_NEWS = {"disconnection_allowed", "signals_ahead"}
"""Steps that are not choices, before which there is nothing yet to record."""

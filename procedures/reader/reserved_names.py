"""The names that the first release shipped, which a station's own files may never take.

Never add to these. A station may already have given any other name to a file of its own.
"""

_FLOWS = """
    all-lines-blocked automatic-signal-failure block-instrument-failure block-line
    cancel-authority clear-line common-starter crank-handle-to-st damaged-points
    defective-approach-signal defective-departure-signal defective-home-signal defective-points
    defective-shunt-signal defective-warner-or-distant diary-entry disconnection
    emergency-point-operation end-movement gate-failure intermediate-block-failure late-entry
    line-cleared motor-point-failure movement-complete neighbour-signal-defective
    neighbour-signal-restored non-signalled-line obstructed-line odd-indication panel-blank
    pass-train passed-at-on person-posted private-number rear-advice-ends release-clamps
    remove-caps restore-normal-working return-crank-handle route-release signal-failure
    signal-stuck-off single-line-working take-off-signal total-interruption
    track-circuit-failure train-in-section train-out-of-section warn-train
"""
_PARTS = """
    advise-rear booked by-authority calling-on caps-off caution-orders clamp-ends clear-beyond
    confirm-defective counter crank-point declare disconnection-notice emergency-point
    gate-closed gate-signal-failed gates guard-points hand-signals late-failure line-clear
    line-clear-number line-clear-obtained lone-signal next-train-over-point
    next-train-past-signal not-covered other-trains panel-proof paper-in-hand past-last-stop
    pilot points-set post-person prepare-route private-numbers proper-reasons protect-line
    prove-cranked-point rear-told-of-repair release-point report reseal see-through set-against
    set-point-right shunting-on-signal signal-conditions site-visit symptom track-seen-clear
    train-complete train-stopped try-other-route try-signal warn-of-signal-ahead warner-at-on
    way-of-running which-route which-train would-not-clear written-authority
"""
_RULE_SETS = "bhuli south-central"

RESERVED = frozenset(
    f"{folder}/{name}.yaml"
    for folder, names in (("flows", _FLOWS), ("parts", _PARTS), ("rule-sets", _RULE_SETS))
    for name in names.split()
)

# SR 3.68.5 has no exception for the panel's proof or for a calling-on signal.
title: South Central Railway
panel_proof_for: []
calling_on_unclamped_for: []
hand_signal_at_points_for: []

# Bhuli's slides speak of the Home signal alone. Everything else is as in south-central.
title: Zonal Railway Training Institute, Bhuli
panel_proof_for: [home]
calling_on_unclamped_for: [home]
hand_signal_at_points_for: [home]

"""The staff, who is in charge, and the handover."""

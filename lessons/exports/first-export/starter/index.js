// Write and export your estimate function here.

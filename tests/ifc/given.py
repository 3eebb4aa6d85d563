"""What the models of the tests leave to the command line."""

CODE = "ACI 318M-19"
GIVEN = {"fc": 30, "fy": 420, "exposure": "interior"}
FORCES = {"support": "simple", "Mu": 250, "Vu": 150}

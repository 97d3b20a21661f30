import monami

changes = {"parameters.n": 12, "inputs.push": 0, "structures.cylinder.force": [0, "$push"]}

for gain in (0, 4):  # in N s/m
    out = f"out/gain-{gain}"
    with monami.Simulation("spring-cylinder-core", set=changes, out=out, overwrite=True) as sim:
        while not sim.ended:
            sim.inputs["push"] = -gain * sim.structure("cylinder").velocity[1]
            sim.step()
    swing = monami.load(out).summary["structures"]["cylinder"]["y"]["amplitude"]
    print(f"gain {gain}: it swings by {swing:.3f} m")

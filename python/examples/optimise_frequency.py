from scipy.optimize import minimize_scalar

import monami


def cost_of_transport(frequency):
    changes = {
        "parameters.n": 32,
        "structures.head.motion.displacement": [0, f"0.2*sin(2*pi*{frequency}*t)*min(t, 1)"],
        "structures.fin.damping-time": 0.01,
        "output": {"groups": {"fish": ["head", "fin"]}, "report": False},
    }
    summary = monami.run("finned-swimmer", set=changes, out="out/fish", overwrite=True).summary
    speed = abs(summary["structures"]["head"]["vx"]["mean"])
    at_rest = 0.5  # W that it needs without moving
    return (summary["groups"]["fish"]["power_in"]["mean"] + at_rest) / speed


best = minimize_scalar(cost_of_transport, bounds=(0.3, 1), options={"xatol": 0.05})
print(f"{best.fun:.3f} J/m at {best.x:.2f} Hz")

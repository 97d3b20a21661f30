import matplotlib.pyplot as plt

import monami

result = monami.run("cylinder-core", set={"parameters.n": 12}, out="out/wake", overwrite=True)
print("mean drag:", result.summary["structures"]["cylinder"]["fx"]["mean"], "N")

figure, (top, bottom) = plt.subplots(2, layout="constrained")
wake = result.fields(-1).squeeze().sel(x=slice(-2, 10), y=slice(-2.5, 2.5))
wake.vorticity.plot(x="x", vmax=3, ax=top)
top.set_aspect("equal")
result.structure("cylinder").plot(x="t", y=["fx", "fy"], ylim=(-0.5, 1), ax=bottom)
figure.savefig("wake.png")

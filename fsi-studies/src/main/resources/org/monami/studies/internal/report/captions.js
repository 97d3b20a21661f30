// The words that go with a frame of the animation.
"use strict";

/** What a saved frame must say of itself. */
function frameFacts({scene, frame, slice, field, level}) {
  const sliced = scene.axes.length === 3 && field && field.name !== "tips";
  return [
    sliced && `Slice at ${"xyz"[slice.normal]} = ${measure(placeOf(slice, frame) + (frame.offset?.[slice.normal] ?? 0), "m", 3)}`,
    level && `Vortices at Q = ${figure(level, 3)} 1/s²`,
    scene.tracers?.length > 0 && `Tracers: ${scene.tracers.map((name, i) => `${name} ${TRACER_HUES[i % TRACER_HUES.length]}`).join(", ")}`,
    frame.tracers?.count < frame.tracers?.all && `${count(frame.tracers.count)} of ${count(frame.tracers.all)} tracers`,
  ].filter(Boolean);
}

/** Those facts, and how to read the picture. The codes are those of the frame's pictures. */
function caption(state, codes) {
  const {scene: {axes, cast, structures}, frame, slice, field, flat, level, wantedLevel, missedFrequency} = state;
  const block = frame.pictures[field?.picture]?.block;
  return [
    ...frameFacts(state).map(fact => `${fact}.`),
    level > 1.05 * wantedLevel && "This frame stores no lower Q.",
    level && largest(frame.vortices.blocks) > 1 && `Q is a mean over ${frame.vortices.blocks.join(" × ")} cells.`,
    field?.name === "tips" && `The coordinate ${"xyz"[slice.normal]} of each tip, drawn at the rod's own place and blended with its neighbours.`,
    frame.failed && "The state in which the run failed.",
    frame.failed && codes[field?.picture]?.includes(-128) && "Yellow marks values that are not numbers.",
    flat && axes.length === 3 && cast.length > 0 && "Structures are dark where the slice cuts them, and grey elsewhere.",
    flat && axes.length === 0 && "Earlier poses are grey.",
    block > 1 && `Shown at one value for ${block} × ${block} cells.`,
    cast.length < structures && `${cast.length} of ${count(structures)} structures are drawn.`,
    missedFrequency && `These frames are too far apart to follow the oscillation at ${measure(missedFrequency, "Hz", 3)}.`,
    !flat && "Drag to turn, and with Shift to move. After a click the wheel zooms.",
  ].filter(Boolean).join(" ");
}

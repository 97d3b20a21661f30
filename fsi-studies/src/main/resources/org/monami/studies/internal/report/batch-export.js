// All charts and frames of a page, one after another, for `monami report --export`.
"use strict";

/** Charts are drawn a frame after their size is known. */
async function drawn() {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

const asBase64 = canvas => canvas.toDataURL().split(",")[1];

/**
 * Yields {name, png, csv} for each chart, and {name, png, seconds} for each frame of an animation. The settings are those of
 * Player.configure, for the run's film. If it cannot take them, only {refusal} is yielded.
 */
async function* everything(settings) {
  await window.built;
  await drawn();
  const players = [...document.querySelectorAll("section")].filter(section => section.player);
  players.forEach(({player}) => player.play(false));
  try {
    if (Object.keys(settings).length && players[0]?.id !== "film") throw `--${Object.keys(settings)[0]}: this page has no animation`;
    players.forEach(({id, player}) => player.configure(id === "film" ? settings : {"frame-rate": settings["frame-rate"], times: settings.times}));
  } catch (refusal) {
    if (refusal instanceof Error) throw refusal;
    return yield {refusal};
  }
  for (const section of document.querySelectorAll("section")) {
    const tabs = [...section.querySelectorAll(":scope > .choice > button")];
    for (const tab of tabs.length ? tabs : [null]) {
      tab?.click();
      await drawn();
      for (const {title, picture, csv} of [...section.querySelectorAll("figure")].map(figure => figure.saved)) {
        yield {name: fileName([section.id, tab?.textContent ?? "", title].join(" ")), png: asBase64(picture()), csv: csv()};
      }
    }
  }
  for (const {id, player} of players) {
    for await (const {picture, seconds} of player.pictures()) yield {name: id, png: asBase64(picture), seconds};
  }
}

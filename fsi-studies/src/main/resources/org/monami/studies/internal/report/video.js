// The animation as a video file, encoded by the browser.
"use strict";

/** MP4 comes first, since every program for slides plays it. */
const VIDEO_TYPES = ["video/mp4;codecs=avc1", "video/webm"];
const BITS_PER_SECOND = 12e6;

const sleep = seconds => new Promise(resolve => setTimeout(resolve, 1000 * seconds));

/** The recorder runs in real time, so all frames are drawn before it starts. */
async function recordVideo(player, mimeType, tell) {
  const frames = [];
  for await (const {picture, seconds} of player.pictures(SAVED_WIDTH)) {
    tell(`Drawing frame ${frames.push({png: await asPng(picture), seconds})}`);
  }
  tell("Recording; keep this tab in front");
  const first = await createImageBitmap(frames[0].png);
  // H.264 needs even sizes.
  const canvas = Object.assign(make("canvas"), {width: first.width & ~1, height: first.height & ~1});
  const ctx = canvas.getContext("2d", {alpha: false});
  ctx.drawImage(first, 0, 0);
  const recorder = new MediaRecorder(canvas.captureStream(), {mimeType, videoBitsPerSecond: BITS_PER_SECOND});
  const recorded = new Promise(resolve => (recorder.ondataavailable = event => resolve(event.data)));
  recorder.start();
  let due = performance.now() / 1000;
  for (const {png, seconds} of [...frames, frames.at(-1)]) {
    const image = await createImageBitmap(png);
    await sleep(due - performance.now() / 1000);
    ctx.drawImage(image, 0, 0);
    image.close();
    due = Math.max(due, performance.now() / 1000 - seconds / 2) + seconds;
  }
  await sleep(0.1);
  recorder.stop();
  return recorded;
}

function videoButton(player) {
  const mimeType = VIDEO_TYPES.find(type => window.MediaRecorder?.isTypeSupported(type));
  const button = action("Video", async () => {
    const section = button.closest("section");
    section.inert = true;
    try {
      const video = await recordVideo(player, mimeType, text => (button.textContent = text));
      save(document.title, mimeType.match(/\/(\w+)/)[1], video);
    } finally {
      section.inert = false;
      button.textContent = "Video";
    }
  });
  return mimeType && button;
}

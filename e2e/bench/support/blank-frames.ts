// Flicker is looked for in the pictures that the browser draws: the DOM cannot tell whether a frame has been painted.
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";

/** Films `page` during `action`, and counts the frames that are light where the dark element `mark` should be. */
export async function countBlankFrames(
  page: Page,
  mark: Locator,
  action: () => Promise<unknown>,
): Promise<{ blank: number; all: number }> {
  const box = await mark.boundingBox();
  assert.ok(box, "The mark is not in view.");
  const pictures: string[] = [];
  const camera = await page.context().newCDPSession(page);
  camera.on("Page.screencastFrame", ({ data, sessionId }) => {
    pictures.push(data);
    camera.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
  });
  const { width, height } = page.viewportSize()!;
  // Small pictures let the camera keep up with every frame.
  await camera.send("Page.startScreencast", { format: "jpeg", maxWidth: width / 4 });
  await action();
  await camera.detach();

  const spot = { x: (box.x + box.width / 2) / width, y: (box.y + 8) / height };
  let blank = 0;
  for (const picture of pictures) if ((await page.evaluate(redAt, { picture, ...spot })) > 200) blank++;
  return { blank, all: pictures.length };
}

/** `x` and `y` are shares of the picture's size. */
async function redAt({ picture, x, y }: { picture: string; x: number; y: number }): Promise<number> {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  canvas.drawImage(image, -Math.round(x * image.width), -Math.round(y * image.height));
  return canvas.getImageData(0, 0, 1, 1).data[0];
}

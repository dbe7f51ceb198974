// Fits a picture to a printer, and turns it into dots for the printer to spell.

import { releaseCanvas } from "../../src/core/canvas.js";
import type { Printer } from "../../src/index.js";

const MAX_ROWS = 2000;

export async function pictureCommands(file: Blob, printer: Printer): Promise<Uint8Array> {
  const { head, width, dotsPerInch, rowsPerInch } = printer.info;
  // In single density, an impact head has a dot in every second column and row.
  const room = head === "impact" ? Math.floor(width / 2) : width;
  const image = await shrink(file, room, rowsPerInch / dotsPerInch);
  return printer.pictureCommands(dither(image), image.width);
}

async function shrink(file: Blob, room: number, stretch: number): Promise<ImageData> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(1, room / image.width, MAX_ROWS / image.height);
  const [width, height] = [image.width * scale, image.height * scale * stretch].map((n) =>
    Math.max(1, Math.round(n)),
  ) as [number, number];
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("this browser cannot draw it");
  Object.assign(context, { fillStyle: "white", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const pixels = context.getImageData(0, 0, width, height);
  releaseCanvas(context.canvas);
  return pixels;
}

/** Floyd and Steinberg's error diffusion. It gives rows of dots, packed from the top bit. */
function dither({ width, height, data }: ImageData): Uint8Array {
  const bytesPerRow = Math.ceil(width / 8);
  const rows = new Uint8Array(bytesPerRow * height);
  const channel = (pixel: number, index: number): number => data[4 * pixel + index] ?? 0;
  const light = Float32Array.from({ length: width * height }, (_, pixel) => {
    return 0.299 * channel(pixel, 0) + 0.587 * channel(pixel, 1) + 0.114 * channel(pixel, 2);
  });
  const shares = [
    [1, 0, 7],
    [-1, 1, 3],
    [0, 1, 5],
    [1, 1, 1],
  ] as const;
  for (const [pixel, value] of light.entries()) {
    const [x, printed] = [pixel % width, value < 128 ? 0 : 255];
    const byte = Math.floor(pixel / width) * bytesPerRow + (x >> 3);
    if (printed === 0) rows[byte] = (rows[byte] ?? 0) | (0x80 >> (x % 8));
    for (const [right, down, share] of shares) {
      const next = pixel + down * width + right;
      if (x + right >= 0 && x + right < width)
        light[next] = (light[next] ?? 0) + ((value - printed) * share) / 16;
    }
  }
  return rows;
}

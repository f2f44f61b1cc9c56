// Converts colours: from CSS text, to hexadecimal, and to and from hue, saturation and value.
import colorNames from "color-name";
import { NONE, type Option } from "../values.ts";
import type { Color } from "./css.ts";

export function colorOfText(source: string): Option<Color> {
  const text = source.trim().toLowerCase();
  const channels = namedChannels(text) ?? hexChannels(text) ?? functionChannels(text);
  if (!channels) return NONE;
  const [r, g, b, a = 255] = channels.map((channel) => Math.min(255, Math.round(channel)));
  return { some: { a, b, g, r } };
}

function namedChannels(text: string): number[] | undefined {
  if (text === "transparent") return [0, 0, 0, 0];
  return Object.hasOwn(colorNames, text) ? colorNames[text as keyof typeof colorNames] : undefined;
}

function hexChannels(text: string): number[] | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
  return digits.match(/../g)?.map((pair) => parseInt(pair, 16));
}

function functionChannels(text: string): number[] | undefined {
  const parts = /^rgba?\((.*)\)$/.exec(text)?.[1].split(",") ?? [];
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^\s*\d*\.?\d+%?\s*$/.test(part)))
    return undefined;
  return parts.map((part, index) => parseFloat(part) * (part.includes("%") ? 255 / 100 : index === 3 ? 255 : 1));
}

export function hexOfColor({ r, g, b }: Color): string {
  return `#${[r, g, b].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Each from 0 to 1. */
interface Hsv {
  readonly h: number;
  readonly s: number;
  readonly v: number;
}

export function hsvOfColor({ r, g, b }: Color): Hsv {
  const max = Math.max(r, g, b);
  const spread = max - Math.min(r, g, b);
  if (spread === 0) return { h: 0, s: 0, v: max / 255 };
  const sixths = max === r ? (g - b) / spread : max === g ? 2 + (b - r) / spread : 4 + (r - g) / spread;
  return { h: ((sixths + 6) % 6) / 6, s: spread / max, v: max / 255 };
}

export function colorOfHsv({ h, s, v }: Hsv): Color {
  const channel = (offset: number): number => {
    const sixths = (offset + (h - Math.floor(h)) * 6) % 6;
    const level = v * (1 - s * Math.max(0, Math.min(sixths, 4 - sixths, 1)));
    return Math.round(255 * Math.max(0, Math.min(1, level)));
  };
  return { a: 255, b: channel(1), g: channel(3), r: channel(5) };
}

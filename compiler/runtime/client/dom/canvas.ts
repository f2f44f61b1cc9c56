// The parts of `Canvas` that convert between Opa values and the browser's.
import { NONE, optionOf, VOID, type OpaRecord, type Option } from "../../core/values.ts";
import { cssColor, type Color } from "../../core/xhtml/css.ts";
import { colorOfText } from "../../core/xhtml/color.ts";
import { firstElement, type Dom } from "./selection.ts";

type Context = CanvasRenderingContext2D;
type Paint = "fillStyle" | "strokeStyle";

interface Style {
  readonly color?: Color;
  readonly gradient?: CanvasGradient;
  readonly pattern?: CanvasPattern;
  readonly unsafe?: string;
}

export function canvasOf(dom: Dom): Option<HTMLCanvasElement> {
  const element = firstElement(dom);
  return element instanceof HTMLCanvasElement ? { some: element } : NONE;
}

export function canvasContext(canvas: HTMLCanvasElement, kind: string): Option<RenderingContext> {
  return optionOf(canvas.getContext(kind));
}

/** A canvas that shows a picture of another site cannot be read. */
export function canvasDataUrl(canvas: HTMLCanvasElement, mimeType: string): Option<string> {
  try {
    return { some: canvas.toDataURL(mimeType) };
  } catch (error) {
    if (error instanceof DOMException && error.name === "SecurityError") return NONE;
    throw error;
  }
}

export function canvasSetStyle(context: Context, paint: Paint, { color, gradient, pattern, unsafe }: Style): void {
  context[paint] = color ? cssColor(color) : (gradient ?? pattern ?? unsafe!);
}

export function canvasStyle(context: Context, paint: Paint): Style {
  const style = context[paint];
  if (typeof style !== "string") return style instanceof CanvasGradient ? { gradient: style } : { pattern: style };
  const color = colorOfText(style).some;
  return color ? { color } : { unsafe: style };
}

/** `keyword` is a case such as `{round}` or `{align_left}`. */
export function canvasSetKeyword(context: Context, name: string, keyword: OpaRecord): void {
  Reflect.set(context, name, Object.keys(keyword)[0].replace("align_", ""));
}

export function canvasKeyword(context: Context, name: "lineCap" | "lineJoin"): OpaRecord {
  return { [context[name]]: VOID };
}

export function canvasTextWidth(context: Context, text: string): number {
  return Math.round(context.measureText(text).width);
}

export function canvasImageOf(dom: Dom): Option<Record<string, CanvasImageSource>> {
  const element = firstElement(dom);
  if (element instanceof HTMLImageElement) return { some: { image: element } };
  if (element instanceof HTMLCanvasElement) return { some: { canvas: element } };
  return element instanceof HTMLVideoElement ? { some: { video: element } } : NONE;
}

/** What a `Canvas.image` holds, whichever case it is. */
export function canvasSource(image: Record<string, CanvasImageSource>): CanvasImageSource {
  return Object.values(image)[0];
}

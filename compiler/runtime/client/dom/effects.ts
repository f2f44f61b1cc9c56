// Plays a `Dom.animation`. Each element has a queue, so its effects follow one another.
import { currentContext, spawn, type FiberContext, type OpaFunction } from "../../core/fibers.ts";
import { arrayOf, NONE, VOID, type List, type OpaRecord, type Option, type Void } from "../../core/values.ts";
import { cssDeclarationList } from "../../core/xhtml/css.ts";
import { scrollerOf } from "./geometry.ts";
import { domOfNodes, selectElements, type Dom } from "./selection.ts";
import { isDisplayed, setDisplayed } from "./style.ts";

type Manner = "grow" | "fade" | "slide";

/** One case of the library's `Dom.Effect.change`. */
interface Change {
  readonly manner?: Manner;
  /** `none` toggles. */
  readonly displayed?: Option<boolean>;
  readonly properties?: List<OpaRecord>;
  readonly left?: Option<number>;
  readonly top?: Option<number>;
  readonly custom?: OpaFunction;
  readonly wait?: Void;
}

interface Step {
  readonly change: Change;
  readonly duration: Option<number>;
  readonly easing: Option<string>;
}

interface Queue {
  steps: Step[];
  /** Ends the current step where it is. */
  interrupt?: () => void;
}

const DEFAULT_MILLISECONDS = 400;
const FLAT = { height: 0, paddingBlock: 0, marginBlock: 0 };
const HIDDEN_FRAME: Record<Manner, Keyframe> = { fade: { opacity: 0 }, slide: FLAT, grow: { ...FLAT, opacity: 0 } };
const queues = new WeakMap<HTMLElement, Queue>();

export function domAnimate(dom: Dom, animation: List<Step>): void {
  for (const element of selectElements(dom)) {
    const running = queues.get(element);
    if (running) {
      running.steps.push(...arrayOf(animation));
    } else {
      const queue = { steps: arrayOf(animation) };
      queues.set(element, queue);
      playNext(element, queue, currentContext());
    }
  }
}

export function domStopAnimating(dom: Dom): void {
  for (const element of selectElements(dom)) {
    queues.get(element)?.interrupt?.();
    queues.delete(element);
  }
}

function playNext(element: HTMLElement, queue: Queue, context: FiberContext): void {
  if (queues.get(element) !== queue) return;
  const step = queue.steps.shift();
  if (!step) return void queues.delete(element);
  const next = (): Void => {
    playNext(element, queue, context);
    return VOID;
  };
  const { change, duration, easing } = step;
  const { custom } = change;
  if (custom) return spawn(context, () => custom(domOfNodes([element]), duration, easing, { some: next }));

  // Showing and hiding are immediate unless they are given a duration.
  const milliseconds = duration.some ?? (change.manner === "grow" ? 0 : DEFAULT_MILLISECONDS);
  const { frames, finish, onFrame } = begin(element, change);
  const end = (): void => {
    finish?.();
    next();
  };
  if (milliseconds <= 0 || !frames) return end();
  const timing = { duration: milliseconds, easing: easing.some === "linear" ? "linear" : "ease-in-out" };
  const animation = element.animate(frames, timing);
  animation.onfinish = end;
  queue.interrupt = (): void => {
    if (change.properties && element.checkVisibility()) animation.commitStyles();
    animation.cancel();
  };
  if (onFrame) follow(animation, onFrame);
}

function follow(animation: Animation, onFrame: (progress: number) => void): void {
  if (animation.playState !== "running") return;
  onFrame(animation.effect?.getComputedTiming().progress ?? 0);
  requestAnimationFrame(() => follow(animation, onFrame));
}

interface Movement {
  /** Absent when there is nothing to do. */
  frames?: Keyframe[];
  onFrame?: (progress: number) => void;
  finish?: () => void;
}

function begin(element: HTMLElement, { manner, displayed = NONE, properties, left, top }: Change): Movement {
  if (manner) return changeDisplay(element, manner, displayed.some ?? !isDisplayed(element));
  if (properties) return changeStyle(element, properties);
  return left && top ? scroll(scrollerOf(element), left, top) : { frames: [] };
}

function changeDisplay(element: HTMLElement, manner: Manner, displayed: boolean): Movement {
  if (displayed === isDisplayed(element)) return {};
  setDisplayed(element, true);
  const clipped = manner === "fade" ? {} : { overflow: "hidden", height: getComputedStyle(element).height };
  const frames = [{ ...clipped, ...HIDDEN_FRAME[manner] }, clipped];
  return displayed ? { frames } : { frames: frames.reverse(), finish: () => setDisplayed(element, false) };
}

function changeStyle(element: HTMLElement, properties: List<OpaRecord>): Movement {
  const from: Keyframe = {};
  const to: Keyframe = {};
  for (const [name, value] of cssDeclarationList(properties)) {
    const key = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    from[key] = getComputedStyle(element).getPropertyValue(name);
    to[key] = value;
    element.style.setProperty(name, value);
  }
  return { frames: [from, to] };
}

function scroll(element: HTMLElement, left: Option<number>, top: Option<number>): Movement {
  const { scrollLeft, scrollTop } = element;
  const across = Math.min(left.some ?? scrollLeft, element.scrollWidth - element.clientWidth) - scrollLeft;
  const down = Math.min(top.some ?? scrollTop, element.scrollHeight - element.clientHeight) - scrollTop;
  const onFrame = (progress: number): void =>
    element.scrollTo(scrollLeft + across * progress, scrollTop + down * progress);
  return { frames: [], onFrame, finish: () => onFrame(1) };
}

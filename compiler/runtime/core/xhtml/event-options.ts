// `options:onclick={…}`: what becomes of an event once it has reached an element.
import { callNow, type OpaFunction } from "../fibers.ts";
import { arrayOf, type List, type Void } from "../values.ts";
import { PREVENT_DEFAULT, PROPAGATION_PREFIX, STOP_PROPAGATION, type Listener } from "./nodes.ts";

export interface Propagation {
  readonly prevent_default: boolean;
  readonly stop_propagation: boolean;
}

export interface EventOption {
  readonly prevent_default?: Void;
  readonly stop_propagation?: Void;
  readonly propagation_handler?: OpaFunction;
}

export const DECIDING_PROPAGATION = "A propagation handler";

export function eventOptionsOf(event: string, list: List<EventOption>): Listener {
  const options = arrayOf(list);
  const prevents = options.some((option) => option.prevent_default);
  const stops = options.some((option) => option.stop_propagation);
  const deciders = options.flatMap((option) => option.propagation_handler ?? []);
  if (deciders.length === 0) return [event, (prevents ? PREVENT_DEFAULT : 0) + (stops ? STOP_PROPAGATION : 0)];
  // A lone function is kept as it is, so that it can still be sent to the browser.
  if (options.length === 1) return [PROPAGATION_PREFIX + event, deciders[0]];
  const decide = (details: unknown): Propagation => {
    const answers = deciders.map((decider) => callNow(decider(details), DECIDING_PROPAGATION) as Propagation);
    return {
      prevent_default: prevents || answers.some((answer) => answer.prevent_default),
      stop_propagation: stops || answers.some((answer) => answer.stop_propagation),
    };
  };
  return [PROPAGATION_PREFIX + event, decide];
}

// Who has shared a link, and whether it still opens.
import { ApiError } from "../http/api-error.ts";
import { hashOfSecret } from "../storage/secrets.ts";

export interface Standing {
  /** A hash of each sharer's key. */
  sharers: string[];
  ended?: "withdrawn" | "removed";
}

/** Stands for those who shared without a key, and so can never withdraw. */
const SOMEONE = "someone";
const MAX_SHARERS = 50;

const ENDINGS = {
  withdrawn: "Whoever shared this project has withdrawn the link.",
  removed: "The operator of this playground has removed the link.",
};

export function readStanding(text: string | null): Standing {
  return text === null ? { sharers: [SOMEONE] } : JSON.parse(text);
}

export function withSharer(sharers: string[], key: string | undefined): Standing {
  const sharer = key === undefined ? SOMEONE : hashOfSecret(key);
  if (sharers.includes(sharer)) return { sharers };
  return { sharers: [...new Set([...sharers, sharers.length < MAX_SHARERS ? sharer : SOMEONE])] };
}

export function withoutSharer(standing: Standing, key: string): Standing {
  if (standing.ended) return standing;
  const sharers = standing.sharers.filter((sharer) => sharer !== hashOfSecret(key));
  return sharers.length > 0 ? { sharers } : { sharers, ended: "withdrawn" };
}

export function refuseEnded({ ended }: Standing): void {
  if (ended) throw new ApiError(410, `link-${ended}`, ENDINGS[ended]);
}

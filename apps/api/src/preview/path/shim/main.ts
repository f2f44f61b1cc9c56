// Runs first in every page under a path, so that the page's scripts can go on believing that they are at the root.
// This is a convenience and no guard: a page that gets round it only breaks its own addresses.
import { wrapDom } from "./dom.ts";
import { wrapLocation } from "./location.ts";
import { wrapRequests } from "./requests.ts";
import { provideStorage } from "./storage.ts";

provideStorage();
wrapRequests();
wrapLocation();
wrapDom();
document.currentScript?.remove();

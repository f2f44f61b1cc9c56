import { expect, test } from "vitest";
import { joinAddress } from "../../src/classes/learner/join-address.ts";

test.each([
  [" wy8 yjn–tp6", "/join/WY8YJNTP6"],
  ["http://school.test:8080/join/WY8-YJN-TP6", "/join/WY8YJNTP6"],
  ["Go to school.test/join/wy8-yjn-tp6.", "/join/WY8YJNTP6"],
  ["https://elsewhere.test/class/99ab#key=36e6.40ff ", "/class/99ab#key=36e6.40ff"],
  ["http://school.test/teach/99ab#key=783a", "/teach/99ab#key=783a"],
  ["../a?b", "/join/XXXAXB"],
  ["a".repeat(500), `/join/${"A".repeat(20)}`],
])("the code field takes %s", (typed, address) => expect(joinAddress(typed)).toBe(address));

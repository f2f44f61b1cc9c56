/** Said on both sides when the stack runs out. */
export const RECURSION_ADVICE =
  "Look for a missing base case. A function uses no stack when it calls itself by name as its last step, " +
  "but a call through a parameter or a field always does.";

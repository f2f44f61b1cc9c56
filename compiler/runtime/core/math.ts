// The functions of JavaScript's Math, and its operators on 32 bits.

export function mathAbs(x: number): number {
  return Math.abs(x);
}

export function mathAcos(x: number): number {
  return Math.acos(x);
}

export function mathAsin(x: number): number {
  return Math.asin(x);
}

export function mathAtan(x: number): number {
  return Math.atan(x);
}

export function mathCeil(x: number): number {
  return Math.ceil(x);
}

export function mathCos(x: number): number {
  return Math.cos(x);
}

export function mathExp(x: number): number {
  return Math.exp(x);
}

export function mathFloor(x: number): number {
  return Math.floor(x);
}

export function mathLog(x: number): number {
  return Math.log(x);
}

export function mathSin(x: number): number {
  return Math.sin(x);
}

export function mathSqrt(x: number): number {
  return Math.sqrt(x);
}

export function mathTan(x: number): number {
  return Math.tan(x);
}

export function mathAtan2(y: number, x: number): number {
  return Math.atan2(y, x);
}

export function mathPower(a: number, b: number): number {
  return a ** b;
}

export function bitsAnd(a: number, b: number): number {
  return a & b;
}

export function bitsOr(a: number, b: number): number {
  return a | b;
}

export function bitsXor(a: number, b: number): number {
  return a ^ b;
}

export function bitsShiftLeft(a: number, b: number): number {
  return a << b;
}

export function bitsShiftRight(a: number, b: number): number {
  return a >>> b;
}

export function bitsShiftRightSigned(a: number, b: number): number {
  return a >> b;
}

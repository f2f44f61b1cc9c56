// Web Audio's first names, which the sound libraries of Opa's time call and browsers have since dropped.
for (const [owner, names] of [
  [window.BaseAudioContext, { createGainNode: "createGain", createDelayNode: "createDelay" }],
  [window.AudioBufferSourceNode, { noteOn: "start", noteGrainOn: "start", noteOff: "stop" }],
  [window.OscillatorNode, { noteOn: "start", noteOff: "stop" }],
]) {
  for (const [older, current] of owner ? Object.entries(names) : [])
    owner.prototype[older] ??= owner.prototype[current];
}

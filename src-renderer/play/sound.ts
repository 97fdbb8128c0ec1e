const NOTES = {
  move: [[230, 0, 0.07]],
  end: [
    [520, 0, 0.25],
    [390, 0.14, 0.4],
  ],
} as const;

let context: AudioContext | undefined;
let rest: ReturnType<typeof setTimeout> | undefined;

/** Made on the spot: a pitch in hertz, a start and a length in seconds for each note. */
export function sound(name: keyof typeof NOTES): void {
  const audio = (context ??= new AudioContext());
  void audio.resume();
  for (const [pitch, start, length] of NOTES[name]) {
    const at = audio.currentTime + start;
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency: pitch });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.4, at).exponentialRampToValueAtTime(0.001, at + length);
    tone.connect(volume).connect(audio.destination);
    tone.start(at);
    tone.stop(at + length);
  }
  // A running context keeps the processor busy even in silence.
  clearTimeout(rest);
  rest = setTimeout(() => void audio.suspend(), 2000);
}

import { describe, expect, it } from 'vitest';
import { fittedScale } from './colour-scale';
import { colourUnits } from './colouring';

const ramp = ['#000000', '#ffffff'];
const palette = {
  unknown: 'unknown',
  outside: 'outside',
  ramps: { richness: ramp, range: ramp, frequency: ['blank'] },
};

function coloursOf(kind, values, inRegion = null) {
  const layer = { kind, title: '', values };
  const { classes, colours } = colourUnits({ count: values.length, layer, inRegion, palette });
  return Array.from(classes, (at) => colours[at]);
}

describe('colouring', () => {
  it('spends the whole ramp on the region, and sets apart what is unknown or outside it', () => {
    expect(coloursOf('richness', [10, 12, Number.NaN, 900], Uint8Array.of(1, 1, 1, 0))).toEqual([
      '#000000ff',
      '#ffffffff',
      'unknown',
      'outside',
    ]);
  });

  it('leaves a range blank where the feature is absent', () => {
    expect(coloursOf('range', [0, 1, 2])).toEqual(['blank', '#000000ff', '#ffffffff']);
  });
});

describe('a fitted scale', () => {
  it('is linear for evenly spread values, with a whole tick for whole values', () => {
    const scale = fittedScale(Float64Array.of(135, 137, 139, 140, 142));
    expect(scale.position(138.5)).toBe(0.5);
    expect(scale.ticks).toEqual([135, 139, 142]);
  });

  it('does not let one huge value hide the rest', () => {
    const scale = fittedScale(Float64Array.of(0, 1, 2, 4, 8, 16, 1000));
    expect(scale.position(16)).toBeGreaterThan(0.2);
    expect([scale.position(0), scale.position(1000)]).toEqual([0, 1]);
  });

  it('is absent where there are no values', () => {
    expect(fittedScale(new Float64Array())).toBeNull();
  });
});

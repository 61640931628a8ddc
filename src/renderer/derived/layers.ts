import { type Amounts, rowIndices } from '../../model/amounts';

/** Per unit: the number of features that it holds. */
export function richness({ byUnit, unitCount }: Amounts): Int32Array {
  const counts = new Int32Array(unitCount);
  for (let unit = 0; unit < unitCount; unit++) counts[unit] = byUnit.start[unit + 1] - byUnit.start[unit];
  return counts;
}

/** Per feature: the number of the region's units that hold it. */
function rangeSizes({ byFeature, featureCount }: Amounts, inRegion: Uint8Array): Int32Array {
  const sizes = new Int32Array(featureCount);
  for (let feature = 0; feature < featureCount; feature++) {
    for (let entry = byFeature.start[feature]; entry < byFeature.start[feature + 1]; entry++) {
      sizes[feature] += inRegion[byFeature.index[entry]];
    }
  }
  return sizes;
}

/** Per unit of the region: the sum over its features of one over their range size. */
export function rarityWeightedRichness(amounts: Amounts, inRegion: Uint8Array): Float64Array {
  const sizes = rangeSizes(amounts, inRegion);
  const scores = new Float64Array(amounts.unitCount);
  for (let unit = 0; unit < amounts.unitCount; unit++) {
    if (!inRegion[unit]) continue;
    for (const feature of rowIndices(amounts.byUnit, unit)) scores[unit] += 1 / sizes[feature];
  }
  return scores;
}

/** Per unit: how much of the feature it holds. */
export function rangeOf({ byFeature, unitCount }: Amounts, feature: number): Float64Array {
  const range = new Float64Array(unitCount);
  for (let entry = byFeature.start[feature]; entry < byFeature.start[feature + 1]; entry++) {
    range[byFeature.index[entry]] = byFeature.amount?.[entry] ?? 1;
  }
  return range;
}

/** The logarithm of the chance that a standard normal exceeds z, which stays finite far into the tail. */
export function logNormalTail(z: number): number {
  if (z < 0) return Math.log1p(-Math.exp(logNormalTail(-z)));
  const logDensity = -0.5 * (z * z + Math.log(2 * Math.PI));
  if (z < 3) {
    // The area from 0 to z is the density times z + z³/3 + z⁵/(3·5) + …
    let sum = z;
    for (let term = z, odd = 3; term > 1e-12; odd += 2) {
      term *= (z * z) / odd;
      sum += term;
    }
    return Math.log(0.5 - Math.exp(logDensity) * sum);
  }
  // Laplace's continued fraction for the density over the tail.
  let ratio = z;
  for (let depth = 20; depth > 0; depth--) ratio = z + depth / ratio;
  return logDensity - Math.log(ratio);
}

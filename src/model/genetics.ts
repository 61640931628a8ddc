/** The attributes that are derived from genotypes, and that the window explains. */
export const GENETIC_ATTRIBUTES = [
  'allele_frequency',
  'heterozygosity',
  'hwe',
  'he',
  'ho',
  'fis',
  'allelic_richness',
] as const;

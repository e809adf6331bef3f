/** Stands in for a portal's providers and profiles, without which the selection components show nothing. */
export const SAMPLE_CHOICES = {
  providers: [{ id: 'sample', name: 'Sample provider' }],
  profiles: [{ id: 'sample', name: 'Sample profile', needToKnow: 'I work in support.', actions: 'Use plain words.' }],
};

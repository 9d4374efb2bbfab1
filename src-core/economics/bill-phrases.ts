/** Of the user's own catalogue. The built-in one's ids only repeat the ratings. */
export const partNumber = (id: string, ownCatalogue: unknown): string => (ownCatalogue ? ` (${id})` : '');

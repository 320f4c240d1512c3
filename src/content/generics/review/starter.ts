export function createCatalogue() {}

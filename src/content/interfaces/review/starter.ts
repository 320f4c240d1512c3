export interface Ingredient {}

export interface Batch {}

export function gramsByShelf() {}

export function costBySupplier() {}

export function toPublic() {}

/** A plant's products. Storage treats the catalog as a whole and never looks inside. */
export interface Catalog {
  products: { id: string }[];
}

export const EMPTY_CATALOG: Catalog = { products: [] };

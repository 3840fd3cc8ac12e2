import { graphql } from '../../graphql/graphql.ts';

/** An order is saved whole, so whoever edits it reads every field of a row. */
export const orderRowFragment = graphql(`
  fragment OrderRow on OrderItem @_unmask {
    category
    colour
    quantity
    dueLap
    due
    lateCost
    holdingCost
    priority
    mayBeLate
    rush
    reference
  }
`);

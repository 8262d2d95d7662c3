/* Written by emend generate. Do not edit. */
/* The parser has no variants, so it needs nothing from this file. */

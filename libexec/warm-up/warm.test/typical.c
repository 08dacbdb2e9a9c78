/* { dg-do compile } */
/* { dg-bogus "error" } */

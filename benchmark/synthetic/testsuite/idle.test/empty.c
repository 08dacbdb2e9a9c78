/* { dg-do compile { target *-*-* } } */
/* { dg-bogus "unused" "no warning" } */

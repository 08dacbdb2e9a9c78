/* { dg-do compile } */
/* { dg-bogus "error" } */
/* { dg-warning "un(used|known)" "a message" { target *-*-* } } */
/* { dg-options "-Wall" } */
/* { dg-final { pass final } } */

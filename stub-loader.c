/* Linked with a GDB stub, this program hands the board to the debugger and
   does nothing else.  GDB can then load test programs through the stub.  */

extern void set_debug_traps (void);
extern void breakpoint (void);

/* Stubs trace their packets when this is not zero.  */
int remote_debug = 0;

int
main (void)
{
  set_debug_traps ();
  breakpoint ();
  return 0;
}

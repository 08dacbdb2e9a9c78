# A new interpreter starts as if it had read this file. Reading it again brings back the stock
# unknown and auto-loading, and the default folders of auto_path.
::tcl::InitLibrary

# The common commands of Tcl, and enough work for the JVM to profile the interpreter.

set stream [open warm.txt w+]
fconfigure $stream -buffering line
puts $stream [format "%s %5.1f %x" [clock format [clock seconds]] [expr {abs(-3) / 2.0}] 255]
seek $stream 0
while {[gets $stream line] >= 0} {
    regexp -all -inline {^(\w+)\s+(.*?)\d} $line
    regexp {(?=\w)((\w+ )|(\d+:))+(?!x)} $line whole part
    regexp -nocase -line {^\w+ .*ff$} $line
    regsub -all {(^|\n)[^\n]*x(y|z)*} [string map {a b} $line] {\1}
    regexp {^[A-Z].*ff$} $line
    scan $line %s word
}
close $stream
file mkdir warm/inner
file copy -force warm.txt warm/inner
file rename -force warm.txt warm
file delete -force [file normalize [file join . warm]]
catch {open warm/missing}
exec true

namespace eval warm {variable counts [dict create a 1]}
dict for {key value} $warm::counts {set table($key) [lsort -unique [split [subst {$value}]]]}
trace add variable table write list
trace info variable table
trace remove variable table write list
trace variable table w list
trace vdelete table w list
try {switch -regexp [array names table] {a {info frame 0}}} finally {apply {{} {package require Tcl}}}
interp alias {} warm::join {} join
list [interp alias {} warm::join] [interp aliases] [info args unknown]
list [info procs warm*] [info commands warm::*] [info globals t*] [info vars t*] [clock milliseconds]

proc warm::guarded {name body} {
    upvar 1 $name calls
    incr calls
    set code [catch {uplevel 1 $body} result options]
    return -code $code -errorcode [list NONE] $result
}

proc warm::work {rounds} {
    for {set i 0} {$i < $rounds} {incr i} {
        set key "item [expr {$i % 16}]"
        guarded calls {lappend seen($key) [string range $key 0 end-1]}
        if {[regexp {(\w+) (\d+)} $key all word number] && [string match i* $word]} {
            append text [lindex [list $word $number] end] " "
        }
    }
    foreach {first second} [lrange [lsort -integer -decreasing $text] 0 9] {
        lassign [lreplace [linsert [list $first] 0 $second] 0 0 x] word number
    }
    list [lsearch -exact $text 3] [lsort -dictionary [array names seen]] [info level 0] [binary format a2 ab]
}

trace add execution warm::work {enter leave} list
warm::work 1
trace remove execution warm::work {enter leave} list
warm::work 5000
# Often enough to be compiled.
proc warm::count {} {
    for {set i 0} {$i < 10100} {incr i} {if {$i % 2 && [string length $i]} {set last($i) x$i}}
}
warm::count
catch {warm::guarded calls {error failure}}
rename warm::join {}

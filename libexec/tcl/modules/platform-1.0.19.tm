# Names for the system and processor, as platform(3tcl) describes them. jruntest runs on Linux only.

namespace eval ::platform {}

proc ::platform::generic {} {
    global tcl_platform
    set cpu [switch -glob -- $tcl_platform(machine) {
        i?86 {format ix86}
        arm* {format arm}
        default {string map {- _} $tcl_platform(machine)}
    }]
    return [string tolower $tcl_platform(os)]-$cpu
}

proc ::platform::identify {} {
    set library unknown
    if {![catch {exec getconf GNU_LIBC_VERSION} answer]
            && [regexp {^glibc (\d+\.\d+)} $answer -> version]} {
        set library glibc$version
    }
    return [join [linsert [split [generic] -] 1 $library] -]
}

# A program built for an earlier glibc runs on a later one, and pure Tcl runs anywhere.
proc ::platform::patterns {id} {
    set compatible [list $id]
    if {[regexp {^(linux-glibc\d+)\.(\d+)-(.*)$} $id -> system minor cpu]} {
        while {[incr minor -1] >= 0} {
            lappend compatible $system.$minor-$cpu
        }
    }
    return [lappend compatible tcl]
}
